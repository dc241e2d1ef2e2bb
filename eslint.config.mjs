import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

/** Lets the files of a folder import only from `allowed`, and of the values in `across.from` only `across.names`. */
function imports(folder, allowed, across) {
  const crossing = across && { regex: `/${across.from}/`, allowImportNames: across.names, allowTypeImports: true };
  // A file further down needs one more `../` to leave the folder.
  return ["*.ts", "*/*.ts"].map((files, depth) => {
    const leaving = { regex: `^(\\.\\./){${depth + 1}}(?!(\\.\\./)*(${allowed.join("|")})/)` };
    return {
      files: [`src/${folder}/${files}`],
      rules: { "no-restricted-imports": ["error", { patterns: crossing ? [leaving, crossing] : [leaving] }] },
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
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error", "no-eval": "error", "no-new-func": "error" },
  },
  // A value may be there only so that its type can be asserted.
  { files: ["__tests__/**", "e2e/consumers/**"], rules: { "@typescript-eslint/no-unused-vars": "off" } },
  { files: ["src/compile/**"], rules: { "no-new-func": "off" } },
  // docs/architecture.md explains these.
  imports("base", []),
  imports("core", ["base", "engine"], { from: "engine", names: ["execute", "passes", "standardOf", "WRAPPERS"] }),
  imports("engine", ["base", "core"], {
    from: "core",
    names: ["defOf", "nodeAs", "targetOf", "hasUsersRead", "isOverridden", "isPure", "isOverFields"],
  }),
  imports("schemas", ["base", "core", "engine", "bridge"]),
  imports("mini", ["base", "formats/specs"]),
  imports("formats/specs", ["base"]),
  imports("http/reading", ["base"]),
  imports("errors", ["base"]),
);
