import { defineConfig } from "vitest/config";

// The tests import the build, by the package's own name. Many run a compiler, so the limit is generous.
export default defineConfig({
  test: { include: ["test/**/*.test.ts"], testTimeout: 300_000, hookTimeout: 300_000 },
});
