import { bundle } from "../tools/bundle.js";
import { figure, printTable, verdict } from "./report.js";

const targets: [name: string, exported: string, limit: number][] = [
  ["`get` alone", "{ get }", 2500],
  ["everything", "*", 7000],
];

printTable(
  "Bundle, minified and gzipped",
  ["Imports", "Bytes", "At most", ""],
  targets.map(([name, exported, limit]) => {
    const { gzippedBytes } = bundle(exported);
    return [name, figure(gzippedBytes), figure(limit), verdict(gzippedBytes, limit)];
  }),
);
