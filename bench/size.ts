import { bundle } from "../tools/bundle.js";
import { sizeLimits } from "./limits.js";
import { figure, printTable, verdict } from "./report.js";

const READS = "get, getOrThrow, has, entries";
const WRITES = "set, update, remove, setIn, updateIn, removeIn";

const bundles: [name: string, exported: string, limit?: number][] = [
  ["`get` alone", "{ get }", sizeLimits["`get` alone"]],
  ["`get` and `setIn`", "{ get, setIn }", sizeLimits["`get` and `setIn`"]],
  ["all reads", `{ ${READS} }`],
  ["all reads and writes", `{ ${READS}, ${WRITES} }`],
  ["everything", "*"],
];

printTable(
  "Bundle, minified and gzipped",
  ["Imports", "Bytes", "At most", ""],
  bundles.map(([name, exported, limit]) => {
    const { gzippedBytes } = bundle(exported);
    return [
      name,
      figure(gzippedBytes),
      limit ? figure(limit) : "",
      limit ? verdict(gzippedBytes, limit) : "",
    ];
  }),
);
