import { defineConfig } from "vitest/config";

/** The tests that a mutant must get past: those of the laws and the checkers that spawn no command. */
export default defineConfig({
  test: {
    include: ["properties/{laws,checkers}/**/*.test.ts"],
    exclude: ["**/*.system.test.ts"],
    setupFiles: ["properties/seed.ts"],
    testTimeout: 120_000,
  },
});
