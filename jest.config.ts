import type { Config } from "jest";

const config: Config = {
  testMatch: ["<rootDir>/__tests__/**/*.test.ts"],
  // The property tests take a second or two, and much longer on a busy machine or with `FUZZ`.
  testTimeout: 60_000 * Number(process.env.FUZZ ?? 1),
  modulePathIgnorePatterns: ["<rootDir>/e2e", "<rootDir>/bench"],
  // With full diagnostics, a wrong type assertion fails its test file.
  transform: { "\\.ts$": ["ts-jest", { tsconfig: "__tests__/tsconfig.json" }] },
  moduleNameMapper: {
    "^vetlet$": "<rootDir>/src/index.ts",
    "^vetlet/(.*)$": "<rootDir>/src/$1/index.ts",
    "^(\\.{1,2}/.*)\\.js$": "$1",
  },
};

export default config;
