import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

const forbid = (...group) => ({ "no-restricted-imports": ["error", { patterns: [{ group }] }] });

export default defineConfig(
  { ignores: ["dist", "coverage", "e2e/.work"] },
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
  // Imports run one way: add-ons, schemas, core.
  { files: ["src/core/*.ts"], rules: forbid("../*", "!../base", "!../engine") },
  { files: ["src/core/*/*.ts"], rules: forbid("../../*", "!../../base") },
  { files: ["src/schemas/*.ts"], rules: forbid("../*", "!../base", "!../core", "!../engine") },
  { files: ["src/schemas/lazy.ts"], rules: forbid("../*", "!../base", "!../core", "!../engine", "!../bridge") },
  { files: ["src/schemas/*/*.ts"], rules: forbid("../../*", "!../../base", "!../../core", "!../../engine") },
);
