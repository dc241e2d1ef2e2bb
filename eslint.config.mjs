import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

/** Lets the files of a folder import only from the `allowed` folders. */
function imports(folder, allowed) {
  // A file further down needs one more `../` to leave the folder.
  return ["*.ts", "*/*.ts"].map((files, depth) => {
    const leaving = { regex: `^(\\.\\./){${depth + 1}}(?!(\\.\\./)*(${allowed.join("|")})/)` };
    return {
      files: [`src/${folder}/${files}`],
      rules: { "no-restricted-imports": ["error", { patterns: [leaving] }] },
    };
  });
}

export default defineConfig(
  { ignores: ["dist", "coverage", "e2e/.work", "bench/.releases"] },
  js.configs.recommended,
  ts.configs.recommended,
  { files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
  {
    files: ["src/**"],
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
      "no-eval": "error",
      "no-new-func": "error",
    },
  },
  // A value may be there only so that its type can be asserted.
  { files: ["__tests__/**", "e2e/consumers/**"], rules: { "@typescript-eslint/no-unused-vars": "off" } },
  { files: ["src/compile/**"], rules: { "no-new-func": "off" } },
  // docs/architecture.md explains these.
  imports("base", []),
  imports("engine", ["base"]),
  imports("mini", ["base", "engine", "formats/specs", "coerce"]),
  imports("parsing", ["base", "engine"]),
  imports("core", ["base", "engine", "parsing"]),
  imports("schemas", ["base", "engine", "parsing", "core"]),
  imports("formats/specs", ["base"]),
  imports("http/reading", ["base"]),
  imports("errors", ["base"]),
);
