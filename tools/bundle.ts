import path from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { root } from "./compilers.js";

export interface Bundle {
  gzippedBytes: number;
  /** The files of the build that add code to the bundle. */
  modules: string[];
}

/** Builds a minified browser bundle. `exported` is what follows `export`, such as `{ get }` or `*`. */
export function bundle(exported: string, from = "keytrail"): Bundle {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: `export ${exported} from "${from}";`, resolveDir: root },
    absWorkingDir: root,
    nodePaths: [path.join(root, "bench/node_modules")],
    bundle: true,
    minify: true,
    format: "esm",
    metafile: true,
    write: false,
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  return {
    gzippedBytes: gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length,
    modules: inputs.filter(([, input]) => input.bytesInOutput > 0).map(([name]) => name),
  };
}
