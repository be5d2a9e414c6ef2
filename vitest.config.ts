import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const SOURCE = fileURLToPath(new URL("src/index.ts", import.meta.url));
const BUILD = fileURLToPath(new URL("dist/index.js", import.meta.url));

/** Every other folder of `test/` holds behaviour tests, so no project can miss a new folder. */
const NOT_BEHAVIOUR = ["test/{editor,infer,project,real-world}/**"];
const BEHAVIOUR = ["test/**/*.test.ts"];
const TYPES = ["test/{editor,infer}/**/*.test.ts"];
const PACKAGE = ["test/project/{docs,package}.test.ts"];

interface Project {
  /** Where the name `keytrail` leads. */
  entry?: string;
  include: string[];
  exclude?: string[];
  /** The compilers of `tools/compilers.ts`, unless `TYPESCRIPT` in the environment names others. */
  typescript?: string;
  /** The inner package whose dependencies the tests use. */
  needs?: string;
}

const projects: Record<string, Project> = {
  // `npm test` runs these.
  behaviour: { entry: SOURCE, include: BEHAVIOUR, exclude: NOT_BEHAVIOUR },
  types: { include: TYPES, typescript: "7" },
  project: { include: ["test/project/**/*.test.ts"], exclude: PACKAGE, typescript: "7" },
  // `npm run test:slow` runs these.
  compilers: { include: TYPES, typescript: "5.5,5.6,5.9,6.0" },
  built: { include: BEHAVIOUR, exclude: NOT_BEHAVIOUR },
  package: { include: PACKAGE, needs: "test/real-world" },
  "real-world": { include: ["test/real-world/**/*.test.ts"], needs: "test/real-world" },
  browser: { include: ["site/**/*.test.ts"], needs: "site" },
};

export default defineConfig({
  test: {
    // Without `--project`, vitest runs the tests that need no build.
    project: "behaviour",
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: "100%",
    // Many tests run a compiler, so the limit is generous.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    coverage: {
      include: ["src/**/*.ts"],
      // A file that holds only types has nothing to run, so it is empty here.
      reporter: [["text", { skipFull: true, skipEmpty: true }], "html"],
    },
    projects: Object.entries(projects).map(
      ([name, { entry = BUILD, include, exclude = [], typescript = "", needs }]) => ({
        extends: true,
        resolve: { alias: { keytrail: entry } },
        test: {
          name,
          include,
          exclude: ["**/node_modules/**", ...exclude],
          env: { TYPESCRIPT: process.env.TYPESCRIPT || typescript },
          provide: { entry, needs },
          globalSetup: needs ? ["test/require-install.ts"] : [],
        },
      }),
    ),
  },
});
