import fs from "node:fs";
import { defineConfig } from "tsdown";

const CREDIT = `// Includes types from type-fest (CC0-1.0) and from @standard-schema/spec, under this licence:
${fs.readFileSync("node_modules/@standard-schema/spec/LICENSE", "utf8").trim().replace(/^/gm, "// ")}
`;

// `tsc` has built the ES modules. This adds the CommonJS build and one file of declarations.
export default defineConfig({
  entry: "src/index.ts",
  format: "cjs",
  platform: "neutral",
  tsconfig: "tsconfig.build.json",
  dts: { oxc: true },
  deps: { onlyBundle: ["type-fest", "@standard-schema/spec"] },
  banner: { dts: CREDIT },
  clean: false,
  // The inlined types are private here, so their long docs would only slow the compiler.
  plugins: [
    {
      name: "drop-borrowed-docs",
      renderChunk: (code) => code.replace(/\/\*\*.*?\*\/\n/gs, (doc) => (/'type-fest'|@category/.test(doc) ? "" : doc)),
    },
  ],
  // Both formats share the declarations, so that a recorded path's type passes between them.
  onSuccess: () => fs.writeFileSync("dist/index.d.ts", 'export * from "./index.cjs";\n'),
});
