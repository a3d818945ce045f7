import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/site/*.test.ts"],
    // Only guards against hanging.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
