// What the compiler makes of the same four jobs in each library. The README's table is this, with its rows named.
import { bundle } from "../tools/bundle.js";
import { compile } from "../tools/compilers.js";
import { formatFigure, printHeader, printLine } from "./report.js";
import { pickRows, type Run } from "./table.js";

const DATA = `type Item = { type: "book"; price: number; isbn: string } | { type: "film"; price: number };
interface Shop { owner: { name: string }; items: Item[] }
declare const shop: Shop;`;

interface Peer {
  setup: string;
  /** A mistyped read, and reads of one key, of every price, and of every book's isbn, where it can say them. */
  jobs: [typo: string, one: string, every?: string, filtered?: string];
  /** What a bundle needs for those reads. `from` is what a user would write, so that the package's `exports` apply. */
  imports?: [names: string, from: string];
}

const peers: Record<string, Peer> = {
  keytrail: {
    setup: 'import { get } from "keytrail";',
    jobs: [
      'get(shop, "owner.nam")',
      'get(shop, "owner.name")',
      'get(shop, "items.*.price")',
      'get(shop, "items[type=book].isbn")',
    ],
    imports: ["{ get }", "keytrail"],
  },
  lodash: {
    setup: 'import get from "lodash/get.js";',
    jobs: ['get(shop, "owner.nam")', 'get(shop, "owner.name")'],
    imports: ["{ default }", "lodash/get.js"],
  },
  "lodash-es": {
    setup: 'import { get } from "lodash-es";',
    jobs: ['get(shop, "owner.nam")', 'get(shop, "owner.name")'],
    imports: ["{ get }", "lodash-es"],
  },
  "type-fest": {
    setup: `import type { Get, Paths } from "type-fest";
      declare function get<P extends Paths<Shop>>(data: Shop, path: P): Get<Shop, P>;`,
    jobs: ['get(shop, "owner.nam")', 'get(shop, "owner.name")'],
  },
  "react-hook-form": {
    setup: `import type { FieldPath, FieldPathValue } from "react-hook-form";
      declare function get<P extends FieldPath<Shop>>(data: Shop, path: P): FieldPathValue<Shop, P>;`,
    jobs: ['get(shop, "owner.nam")', 'get(shop, "owner.name")'],
  },
  "optics-ts": {
    setup:
      'import * as O from "optics-ts"; const root = O.optic<Shop>(); const items = root.prop("items").elems();',
    jobs: [
      'O.get(root.prop("owner").prop("nam"))(shop)',
      'O.get(root.prop("owner").prop("name"))(shop)',
      'O.collect(items.prop("price"))(shop)',
      'O.collect(items.guard((item) => item.type === "book").prop("isbn"))(shop)',
    ],
    imports: ["{ optic, get, collect }", "optics-ts"],
  },
  "jsonpath-plus": {
    setup:
      'import { JSONPath } from "jsonpath-plus"; const get = (path: string) => JSONPath({ path, json: shop });',
    jobs: [
      'get("$.owner.nam")',
      'get("$.owner.name")',
      'get("$.items[*].price")',
      `get("$.items[?(@.type=='book')].isbn")`,
    ],
    imports: ["{ JSONPath }", "jsonpath-plus"],
  },
};

function cellsOf({ name, setup, jobs, imports }: Peer & { name: string }): string[] {
  const errorsOf = (line: string): string[] =>
    compile("7", { "main.ts": [DATA, setup, line].join("\n") }, { module: "preserve" }).errors;
  // The compiler prints a type when it refuses it.
  const typeOf = (job?: string): string =>
    job
      ? `\`${/Type '\[(.+)\]' is not/.exec(errorsOf(`const found = ${job}; const _: 0 = [found] as [typeof found];`).join())?.[1]}\``
      : "none";
  if (errorsOf("").length > 0) throw new Error(`${name} does not load: ${errorsOf("")}`);
  const [typo, one, every, filtered] = jobs;
  return [
    name,
    errorsOf(typo).length > 0 ? "error" : "compiles",
    ...[one, every, filtered].map(typeOf),
    imports ? formatFigure(bundle(...imports).gzippedBytes) : "types only",
  ];
}

const TITLE = "The same jobs in each library";

export function printPeers(run: Run): void {
  const named = Object.entries(peers).map(([name, peer]) => ({ name, ...peer }));
  const rows = pickRows(TITLE, named, run);
  if (rows.length > 0) printHeader(TITLE, ["Library", "A typo", "One key", "Wildcard", "Filter", "Bytes"]);
  for (const row of rows) printLine(cellsOf(row));
}
