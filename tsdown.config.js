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
    // The bundler takes an `infer X` for a top-level `X` in some positions, and renames its uses.
    const captured = declarations
      .split(/^(?=\w)/m)
      .flatMap((part) =>
        [...part.matchAll(/infer (\w+)/g)]
          .filter(([, name]) => new RegExp(`\\b${name}\\$`).test(part))
          .map(([text]) => text),
      );
    if (captured.length > 0) throw new Error(`Give these a name that no type has: ${captured.join(", ")}`);
    fs.writeFileSync("dist/index.d.cts", declarations);
    // Both formats share the declarations, so that a recorded path's type passes between them.
    fs.writeFileSync("dist/index.d.ts", 'export * from "./index.cjs";\n');
  },
});
