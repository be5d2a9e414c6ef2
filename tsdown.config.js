import fs from "node:fs";
import { defineConfig } from "tsdown";
import { documentOverloads } from "./tools/overload-docs.js";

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
  // Outside strict mode, an assignment that is refused fails in silence.
  outputOptions: { strict: true },
  clean: false,
  onSuccess() {
    // The inlined types are private here, and their docs are longer than all of ours.
    const declarations = fs
      .readFileSync("dist/index.d.cts", "utf8")
      .replace(/^\/\/#region node_modules.*?^\/\/#endregion/gms, (part) =>
        part.replace(/\/\*\*.*?\*\/\s*/gs, ""),
      );
    fs.writeFileSync("dist/index.d.cts", documentOverloads(declarations));
    // Both formats share the declarations, so that a recorded path's type passes between them.
    fs.writeFileSync("dist/index.d.ts", 'export * from "./index.cjs";\n');
  },
});
