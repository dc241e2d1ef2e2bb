// The same tests against dist/, where internal names are mangled and modules are merged. Build first.
import { readdirSync, readFileSync } from "node:fs";

const at = (path) => new URL(path, import.meta.url);
const { exports } = JSON.parse(readFileSync(at("package.json"), "utf8"));
const entries = Object.entries(exports).filter(([, target]) => target.require);

const importsSource = (file) => /\bfrom "(\.\.\/)+src\//.test(readFileSync(at(`__tests__/${file}`), "utf8"));
const tests = readdirSync(at("__tests__"), { recursive: true }).filter((file) => file.endsWith(".test.ts"));

export default {
  testMatch: tests.filter((file) => !importsSource(file)).map((file) => `<rootDir>/__tests__/${file}`),
  testTimeout: 60_000 * Number(process.env.FUZZ ?? 1),
  modulePathIgnorePatterns: ["<rootDir>/e2e", "<rootDir>/bench"],
  // `npm test` checks the types. src/ is not compiled, so a helper that reaches into it fails.
  transform: {
    "\\.ts$": ["ts-jest", { tsconfig: "__tests__/tsconfig.built.json", diagnostics: false }],
  },
  transformIgnorePatterns: ["/node_modules/", "<rootDir>/src/"],
  moduleNameMapper: {
    ...Object.fromEntries(
      entries.map(([path, target]) => [`^vetlet${path.slice(1)}$`, `<rootDir>/${target.require.default}`]),
    ),
    "^(\\.{1,2}/.*)\\.js$": "$1",
  },
};
