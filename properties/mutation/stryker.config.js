/**
 * `npm run mutate` puts small faults into the laws and the checkers, one at a time, and counts how
 * many of them make a test fail. `npm run mutate -- --mutate "src/laws/*.ts"` does so for a part.
 * A later run tries only the faults whose code or tests have changed, unless it is given `--force`.
 * It cannot tell which tests bear on code that runs as a module loads, so use `--force` for that.
 */
export default {
  // The hints are a search whose every answer is checked, so a fault there cannot pass a false claim.
  mutate: ["src/laws/**/*.ts", "src/checkers/**/*.ts", "!src/checkers/hints/**"],
  plugins: ["./properties/mutation/runner.js"],
  testRunner: "bundled",
  ignorePatterns: ["/dist", "/.site", "/.cache", "/coverage", "*.vo", "*.glob"],
  disableTypeChecks: false,
  tempDirName: ".cache/stryker",
  concurrency: 2,
  // A fault that makes a loop endless counts as caught, so a test that is only slow must not time out.
  timeoutMS: 20_000,
  reporters: ["clear-text", "progress-append-only", "json", "html"],
  clearTextReporter: { logTests: false, reportTests: false },
  jsonReporter: { fileName: ".cache/mutation.json" },
  htmlReporter: { fileName: ".cache/mutation.html" },
  incremental: true,
  incrementalFile: ".cache/mutation-incremental.json",
  thresholds: { high: 95, low: 90, break: 90 },
};
