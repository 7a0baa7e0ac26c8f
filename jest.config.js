const transform = {
  "\\.tsx?$": ["ts-jest", { tsconfig: "test/tsconfig.json" }],
};

module.exports = {
  testTimeout: 120_000,
  projects: [
    { displayName: "core", testMatch: ["<rootDir>/test/core/**/*.test.ts"], transform },
    {
      displayName: "built",
      testMatch: ["<rootDir>/test/built/**/*.test.ts"],
      globalSetup: "<rootDir>/test/support/prepare.mjs",
      transform,
    },
  ],
};
