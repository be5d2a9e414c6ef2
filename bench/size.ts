import { pathToFileURL } from "node:url";
import { bundle } from "../tools/bundle.js";
import { sizeLimits } from "./limits.js";
import type { Row, Table } from "./table.js";

const READS = ["get", "getOrThrow", "has", "entries"];
const WRITES = ["set", "update", "remove", "setIn", "updateIn", "removeIn"];

/** Without `imports`, the bundle has every export. */
function sizeRow(name: string, imports?: string[], limit?: number): Row {
  return {
    name,
    limits: limit ? { Bytes: limit } : {},
    async measure({ entry }) {
      const library = await import(pathToFileURL(entry).href);
      const lacking = imports?.find((each) => !(each in library));
      if (lacking) throw new Error(`${lacking} is not exported`);
      return { Bytes: bundle(imports ? `{ ${imports} }` : "*", entry).gzippedBytes };
    },
  };
}

export const sizeTables: Table[] = [
  {
    title: "Bundle, minified and gzipped",
    rows: [
      sizeRow("`get` alone", ["get"], sizeLimits["`get` alone"]),
      sizeRow("`get` and `setIn`", ["get", "setIn"], sizeLimits["`get` and `setIn`"]),
      sizeRow("all reads", READS),
      sizeRow("all reads and writes", [...READS, ...WRITES]),
      sizeRow("everything"),
    ],
  },
];
