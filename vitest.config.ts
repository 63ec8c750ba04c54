import { defineConfig } from "vitest/config";

const system = "properties/**/*.system.test.ts";

export default defineConfig({
  test: {
    // Most tests wait on a process of their own, so no core is kept free.
    maxWorkers: "100%",
    // The limits only end a hung test; no test asserts a time.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    coverage: { include: ["src/**/*.ts"] },
    projects: [
      {
        extends: true,
        test: {
          name: "quick",
          include: ["properties/**/*.test.ts"],
          exclude: [system],
          setupFiles: ["properties/seed.ts"],
        },
      },
      { extends: true, test: { name: "system", include: [system], testTimeout: 600_000 } },
    ],
  },
});
