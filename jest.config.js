const { availableParallelism } = require("node:os");

// Jest's sandbox looks globals up through a proxy, which is slow in the solver's inner loops.
// These are handed to each module as plain variables instead.
const HOT_GLOBALS = [
  "Array",
  "BigInt",
  "Float64Array",
  "Infinity",
  "Int32Array",
  "JSON",
  "Map",
  "Math",
  "Number",
  "Object",
  "Set",
  "String",
  "Uint8Array",
];

/** The tests of one folder under test/. */
function project(name, options) {
  return {
    displayName: name,
    testMatch: [`<rootDir>/test/${name}/**/*.test.ts`],
    transform: { "\\.tsx?$": "@swc/jest" },
    moduleNameMapper: { "^hucre/xlsx$": "<rootDir>/test/support/hucre-xlsx.js" },
    sandboxInjectedGlobals: HOT_GLOBALS,
    ...options,
  };
}

module.exports = {
  // This is well above the limit of one wait in a browser, whose failure says what was waited for.
  testTimeout: 300_000,
  // A browser test spends much of its time waiting, so one worker more than there are cores.
  maxWorkers: availableParallelism() + 1,
  testSequencer: "<rootDir>/test/support/sequencer.js",
  projects: [
    project("core"),
    project("pane"),
    project("built", { globalSetup: "<rootDir>/test/support/prepare.mjs" }),
  ],
};
