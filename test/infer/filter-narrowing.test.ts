// Runs random filters on a union whose every value is listed, and has each compiler confirm the narrowed types.
import { get, mapIn, omit, pick } from "keytrail";
import { expect, test } from "vitest";
import { compile, versions } from "../../tools/compilers.js";
import { picker, typeOf, withSource } from "./cases.js";

/** Each type that a tested value can have, with values of that type. */
const TYPES = {
  '"a"': ["a"],
  '"a" | "b"': ["a", "b"],
  '"null" | "1"': ["null", "1"],
  "1 | 2": [1, 2],
  boolean: [true, false],
  null: [null],
  '"b" | null': ["b", null],
  "number | string | Date": [1, "a", new Date(0)],
};

/** Each way in which a member can hold the tested value: the filter's keys, the type of `v`, and its values. */
const HOLDERS = [
  ["v", (type) => type, (value) => [value]],
  ["v.w", (type) => `{ w?: ${type} } | null`, (value) => [{ w: value }, {}, null]],
  ["v.*", (type) => `(${type})[]`, (value) => [[value], []]],
  ["v.*.w", (type) => `Record<string, { w?: ${type} }>`, (value) => [{ k: { w: value } }, { k: {} }, {}]],
];

function casesFor(id: number): string[] {
  const choose = picker(id);
  const [keys, typeAround, valuesAround] = choose(HOLDERS);
  const types = [0, 1, 2].map(() => choose(Object.keys(TYPES)));
  const members = types.map(
    (type, tag) => `{ tag: ${tag}; v${tag === 0 ? "?" : ""}: ${typeAround(type)}; n: 1 }`,
  );
  const items = [
    { tag: 0, n: 1 },
    ...types.flatMap((type, tag) => TYPES[type].flatMap(valuesAround).map((v) => ({ tag, v, n: 1 }))),
  ];
  const held = types.flatMap((type) => TYPES[type]).filter((value) => !(value instanceof Date));
  const write = (value) =>
    typeof value === "string" && (value === "null" || choose([0, 1])) ? `'${value}'` : `${value}`;
  // The types refuse `null` where nothing can be missing, as among the items of a list.
  const listable = keys === "v.*" ? held : [...held, null, null];
  const list = [0, 1, 2].slice(choose([0, 1, 2])).map(() => write(choose(listable)));
  const orders = held.flatMap((value) => (value === 1 ? ">=1" : value === "a" ? ">=a" : []));
  const filter = `[${keys}${choose([`=${list.join("|")}`, `!=${list.join("|")}`, ...orders.slice(0, 1)])}]`;

  const check = (run, path, more = "") => {
    const results = run(items, path, () => true).map(typeOf);
    return `itemsOf(${run.name}(data${id}, ${JSON.stringify(path)}${more})).include<${[...new Set(results)].join(" | ") || "never"}>();`;
  };
  // A path may go on from a filter only if some member can pass.
  const isPassed = get(items, filter).length > 0;
  return [
    `declare const data${id}: (${members.join(" | ")})[];`,
    check(get, filter),
    check(omit, [filter]),
    ...(isPassed
      ? [
          check(get, `${filter}.v`),
          check(pick, [`${filter}.n`]),
          check(omit, [`${filter}.n`]),
          check(mapIn, `${filter}.n`, ", () => true as const"),
        ]
      : []),
  ];
}

const lines = [
  'import { get, mapIn, omit, pick } from "keytrail";',
  'declare function itemsOf<T>(list: T[]): unknown extends T ? "any or unknown" : { include<_Actual extends T>(): void };',
  ...Array.from({ length: 120 }, (_, id) => casesFor(id)).flat(),
];

test.each(versions)("TypeScript %s confirms the result of every filter", (version) => {
  expect(lines.length).toBeGreaterThan(700);
  expect(
    compile(version, { "main.ts": lines.join("\n") }).errors.map((error) => withSource(lines, error)),
  ).toEqual([]);
});
