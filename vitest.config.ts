import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

// The tests import the build, by the package's own name. Many run a compiler, so the limit is generous.
export default defineConfig({
  // `test/real-world` is a package of its own, where that name would not resolve.
  resolve: { alias: { keytrail: fileURLToPath(new URL("dist/index.js", import.meta.url)) } },
  test: { include: ["test/**/*.test.ts"], testTimeout: 300_000, hookTimeout: 300_000 },
});
