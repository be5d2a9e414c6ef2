import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const BEHAVIOUR =
  "test/{containers,form,operations,patch,path,properties,proxy,reshape,shape,walk,write}/**/*.test.ts";

/** The tests import the library by its own name, which leads to `entry`. */
const project = (name: string, entry: string, include: string[]) => ({
  extends: true as const,
  resolve: { alias: { keytrail: fileURLToPath(new URL(entry, import.meta.url)) } },
  test: { name, include, exclude: ["**/node_modules/**"] },
});

export default defineConfig({
  test: {
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: "100%",
    // Many tests run a compiler, so the limit is generous.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    coverage: { include: ["src/**/*.ts"], reporter: [["text", { skipFull: true }], "html"] },
    projects: [
      project("behaviour", "src/index.ts", [BEHAVIOUR]),
      project("build", "dist/index.js", ["test/{editor,infer,project}/**/*.test.ts"]),
      project("real-world", "dist/index.js", ["test/real-world/**/*.test.ts"]),
      project("browser", "dist/index.js", ["site/**/*.test.ts"]),
    ],
  },
});
