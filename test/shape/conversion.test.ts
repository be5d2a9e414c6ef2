import { getAs, optional } from "keytrail";
import { describe, expect, test } from "vitest";
import { chain, failure } from "../support.js";

const convert = (value, shape, options?) => getAs({ value }, "value", shape, options);

test.each([
  [1.5, Number, 1.5],
  [" 1.5 ", Number, 1.5],
  ["-1e3", Number, -1000],
  ["9007199254740991", Number, 2 ** 53 - 1],
  [["7"], Number, 7],
  ["", Number, undefined],
  ["\n  ", Number, undefined],
  ["\n  ", [{ a: Number }], []],
  [" ", String, " "],
  [" true\n", Boolean, true],
  [[""], Number, undefined],
  [[], Number, undefined],
  [null, Number, undefined],
  ["", String, ""],
  [0, String, "0"],
  [false, String, "false"],
  ["FALSE", Boolean, false],
  [undefined, [Number], []],
  ["", [String], []],
  ["1", [Number], [1]],
  [new Set(["1"]), [Number], [1]],
  [["1", null], [optional(Number)], [1, undefined]],
  [[1, [2], null], [[Number]], [[1], [2], []]],
  [null, optional([Number]), undefined],
  [[{ a: "1", b: 2 }], { a: Number }, { a: 1 }],
  [new Map([["a", 1]]), { a: String }, { a: "1" }],
  [{ b: "" }, { a: [Number], b: optional(Number) }, { a: [] }],
  ["", { a: Number }, undefined],
])("converts %j (%#)", (value, shape, result) => expect(convert(value, shape)).toStrictEqual(result));

test.each([
  ...["12abc", "1,5", "0x10", "Infinity", "1e400", "1e-400", "9007199254740993", true, 1n, {}, [1, 2]].map(
    (value) => [value, Number, "value"],
  ),
  [2 ** 60, String, "value"],
  [new Date(0), String, "value"],
  [1, Boolean, "value"],
  ["yes", Boolean, "value"],
  ["text", { a: optional(Number) }, "value"],
  [[{}, {}], { a: optional(Number) }, "value"],
  [{}, { a: Number }, "value.a"],
  [{}, { constructor: String }, "value.constructor"],
  [[1, null], [Number], "value.1"],
  [[{ a: ["x"] }], [{ a: Number }], "value.0.a.0"],
  [1, Date, "value"],
  [1, [Number, String], "value"],
  [1, undefined, "value"],
])("refuses to lose or guess (%#)", (value, shape, at) =>
  expect(failure(() => convert(value, shape))).toMatchObject({ code: "shape", path: "value", at }),
);

describe("a shape that contains itself", () => {
  const link = { n: optional(Number) };
  link.next = optional(link);
  const links = (depth: number, end: object) => chain(depth - 1, (next) => ({ next }), end);

  test("reads 10,000 levels", () => {
    let node = getAs(links(10_000, { n: "7" }), "", link);
    let depth = 1;
    for (; node.next; depth++) node = node.next;
    expect([depth, node]).toEqual([10_000, { n: 7 }]);
  });

  test("reports a problem at any depth", () =>
    expect(failure(() => getAs(links(2000, { n: "x" }), "", link)).at).toBe(`${"next.".repeat(1999)}n`));

  test("is a limit error beyond that, or if the work has no end", () => {
    const [loop, list] = [{}, []];
    loop.next = loop;
    list.push(list);
    for (const [data, shape] of [
      [links(10_001, {}), link],
      [loop, link],
      ["x", list],
    ]) {
      const error = failure(() => convert(data, shape));
      expect(error).toMatchObject({
        code: "limit",
        at: "value",
        message: expect.stringContaining("10000 levels"),
      });
    }
  });
});
