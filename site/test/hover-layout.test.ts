import { expect, test } from "vitest";
import { layOutHover } from "../manual/examples/hover-layout.js";

const DATA = "{\n    id: number;\n}";

test.each([
  [
    `get<${DATA}, "id">(data: ${DATA}, path: "id", ...none: []): number (+5 overloads)`,
    'function get(data: { id: number }, path: "id"): number',
  ],
  [`Proxy<${DATA}>.$get(): number`, "Proxy.$get(): number"],
  [
    "function same<const T extends string>(value: T): T",
    "function same<const T extends string>(value: T): T",
  ],
  ["(method) Array<string>.map<number>(): number[]", "Array<string>.map<number>(): number[]"],
  [`const user: ${DATA}`, "const user: { id: number }"],
  ["(alias) function at(data: Blog): At<Blog>\nimport at", "function at(data: Blog): At<Blog>"],
  ["(local var) error: PathError", "error: PathError"],
  ["(type parameter) P in read<P>(path: P): void", "(type parameter) P"],
  ["interface Order", "interface Order"],
  ["const next: (count: number) => number", "const next: (count: number) => number"],
  ["type Next = (count: number) => number", "type Next = (count: number) => number"],
])("lays out %j", (hover, expected) => expect(layOutHover(hover)).toBe(expected));

test("gives each parameter of a long call a line, whatever brackets and commas its type holds", () => {
  const parameters = [
    'path: "rows[n>1,(].id"',
    "fn: (a: number, b: Map<string, 1>) => number",
    "last: `a>b`",
  ];
  expect(layOutHover(`update(${parameters.join(", ")}): void`)).toBe(
    `function update(\n  ${parameters.join(",\n  ")}\n): void`,
  );
});

test("gives each small object of a long type one line", () => {
  const person = "{\n        name: string;\n        age: number;\n    }";
  expect(layOutHover(`const team: {\n    lead: ${person};\n    deputy: ${person};\n}`)).toBe(
    "const team: {\n  lead: { name: string; age: number };\n  deputy: { name: string; age: number };\n}",
  );
});
