import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const QUICK = ["test/*.test.ts", "test/types/strictness.test.ts"];
const SLOW = ["test/{package,docs,reference,examples}.test.ts"];

const project = (name: string, include: string[], exclude: string[] = []) => ({
  extends: true as const,
  test: { name, include, exclude: ["**/node_modules/**", ...exclude] },
});

// The tests import the build, by the package's own name. Many run a compiler, so the limit is generous.
export default defineConfig({
  // `test/real-world` is a package of its own, where that name would not resolve.
  resolve: { alias: { keytrail: fileURLToPath(new URL("dist/index.js", import.meta.url)) } },
  test: {
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: "100%",
    testTimeout: 300_000,
    hookTimeout: 300_000,
    projects: [
      project("quick", QUICK, SLOW),
      project("thorough", [...SLOW, "test/*/*.test.ts"], QUICK.slice(1)),
      // What `npm test` runs again on the newest Node.
      project(
        "behaviour",
        ["test/*.test.ts", "test/{properties,real-world}/*.test.ts"],
        [...SLOW, "test/real-world/runtimes.test.ts"],
      ),
      project("browser", ["playground/test/*.test.ts"]),
    ],
  },
});
