import { readFileSync, rmSync } from "node:fs";
import typescript from "@rollup/plugin-typescript";
import { shorten } from "./scripts/shorten.mjs";

const { typesVersions, version } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = {
  index: "index",
  ...Object.fromEntries(Object.keys(typesVersions["*"]).map((name) => [name.replace("/", "-"), `${name}/index`])),
};

const output = (format, extension) => ({
  dir: "dist",
  format,
  generatedCode: { preset: "es2015", symbols: false },
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `shared-[name].${extension}`,
  minifyInternalExports: false,
  hoistTransitiveImports: false,
  manualChunks(id) {
    // What `mini` shares is kept apart, so that it loads nothing else.
    if (/src[\\/]base[\\/]/.test(id)) return "base";
    if (/src[\\/]mini[\\/](?!index|formats)/.test(id)) return "mini";
    if (/src[\\/]http[\\/]reading/.test(id)) return "json";
    if (/src[\\/]http[\\/](?!index)/.test(id)) return "http";
    if (/src[\\/]coerce[\\/](?!index)/.test(id)) return "coerce";
    // One chunk, shared by the other entries. Engines also inline better within a module than across two.
    return /src[\\/](core|engine|schemas|bridge|factories)/.test(id) ? "core" : undefined;
  },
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
      declaration: true,
      outDir: "dist",
      declarationDir: "dist/types",
    }),
    esmDeclarations,
    shorten(version),
  ],
  onwarn(warning) {
    throw new Error(warning.message);
  },
};
