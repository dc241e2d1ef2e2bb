import { readFileSync, rmSync } from "node:fs";
import { relative, sep } from "node:path";
import typescript from "@rollup/plugin-typescript";
import { mangle, sourcesIn } from "./scripts/mangle.mjs";

const { typesVersions, version } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = {
  index: "index",
  ...Object.fromEntries(Object.keys(typesVersions["*"]).map((name) => [name.replace("/", "-"), `${name}/index`])),
};

// The chunk of each folder or file, so that an entry loads only what it needs. One without a chunk stays in its entry.
const CHUNKS = {
  base: "base",
  engine: "engine",
  "mini/coerce": undefined,
  "mini/extras": undefined,
  // Add-ons use it, and must not bundle mini's classes for that.
  "mini/parse.ts": "engine",
  mini: "mini",
  parsing: "parsing",
  core: "core",
  schemas: "core",
  "coerce/factories.ts": undefined,
  coerce: "coerce",
  "http/reading": "json",
  http: "http",
};

function chunkOf(id) {
  const file = relative("src", id).replaceAll(sep, "/");
  if (Object.values(entries).some((path) => file === `${path}.ts`)) return undefined;
  return Object.entries(CHUNKS).find(([path]) => `${file}/`.startsWith(`${path}/`))?.[1];
}

const output = (format, extension) => ({
  dir: "dist",
  format,
  generatedCode: { preset: "es2015", symbols: false },
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `shared-[name].${extension}`,
  minifyInternalExports: false,
  hoistTransitiveImports: false,
  manualChunks: chunkOf,
  sourcemap: true,
  // The package has src/ once, for the maps of both copies.
  sourcemapExcludeSources: true,
});

// The ESM declarations re-export the CommonJS ones. Classes with protected members are compared by their
// declaration, so with two sets a schema from one copy would not type-check inside the other.
const esmDeclarations = {
  name: "esm-declarations",
  buildStart: () => rmSync("dist", { recursive: true, force: true }),
  generateBundle({ format }) {
    if (format !== "es") return;
    for (const [name, path] of Object.entries(entries)) {
      this.emitFile({ type: "asset", fileName: `${name}.d.mts`, source: `export * from "./types/${path}.js";\n` });
    }
  },
};

export default {
  input: Object.fromEntries(Object.entries(entries).map(([name, path]) => [name, `src/${path}.ts`])),
  output: [output("es", "mjs"), output("cjs", "cjs")],
  plugins: [
    typescript({
      module: "esnext",
      moduleResolution: "bundler",
      noEmit: false,
      noEmitOnError: true,
      sourceMap: true,
      declaration: true,
      outDir: "dist",
      declarationDir: "dist/types",
    }),
    esmDeclarations,
    mangle(sourcesIn("src"), version),
  ],
  onwarn(warning) {
    throw new Error(warning.message);
  },
};
