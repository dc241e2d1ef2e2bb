import type { Config } from "jest";

const config: Config = {
  testMatch: ["<rootDir>/__tests__/**/*.test.ts"],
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
