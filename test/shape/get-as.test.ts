import { XMLParser } from "fast-xml-parser";
import { getAs, optional } from "keytrail";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { parseStringPromise } from "xml2js";
import { z } from "zod";
import { failure } from "../support.js";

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

test("says what it wanted, and not what was stored", () =>
  expect(failure(() => convert("secret", Number)).message).toBe(
    "Expected a number at value, but it is a string",
  ));

test("strict turns off only the conversions between scalars", () => {
  for (const [value, shape] of [
    ["1", Number],
    [1, String],
    ["true", Boolean],
  ]) {
    expect(failure(() => convert(value, shape, { strict: true })).code).toBe("shape");
  }
  expect(convert({ a: [1] }, [{ a: Number }], { strict: true })).toEqual([{ a: 1 }]);
});

test("converts each match", () => expect(getAs([{ n: "1" }, {}], "*.n", Number)).toEqual([1, undefined]));

describe.each([
  [
    "zod",
    z.object({ n: z.string().transform(Number) }),
    z.string().default("none"),
    z.string().refine(async () => true),
  ],
  [
    "valibot",
    v.object({ n: v.pipe(v.string(), v.transform(Number)) }),
    v.optional(v.string(), "none"),
    v.pipeAsync(v.string()),
  ],
])("a %s schema", (_name, row, withDefault, async) => {
  test("gives its output, at any position", () => {
    expect(convert({ n: "1" }, row)).toEqual({ n: 1 });
    expect(convert({ rows: { n: "1" } }, { rows: [row], other: optional(row) })).toStrictEqual({
      rows: [{ n: 1 }],
    });
  });

  test("decides on a missing value only inside an object", () => {
    expect(convert(undefined, withDefault)).toBeUndefined();
    expect(convert({}, { a: withDefault })).toEqual({ a: "none" });
    expect(failure(() => convert({}, { a: row })).at).toBe("value.a");
  });

  test("rejects with the concrete path, and keeps its own words in the cause", () => {
    const error = failure(() => convert([{ n: "1" }, { n: 12345 }], [row]));
    expect(error).toMatchObject({ code: "shape", at: "value.1.n", cause: [{ message: expect.any(String) }] });
    expect(error.message).not.toContain("12345");
  });

  test("gets the raw value", () => expect(failure(() => convert([{ n: "1" }], row)).code).toBe("shape"));

  test("is refused if async", () => expect(failure(() => convert("a", async)).message).toContain("async"));
});

describe.each([
  ["fast-xml-parser", (xml) => new XMLParser().parse(xml)],
  ["xml2js", parseStringPromise],
])("the output of %s", (_name, parse) => {
  test.each([0, 1, 3])("with %i children", async (count) => {
    const data = await parse(
      `<cart>${"<item><sku>7</sku><price>1.5</price><gift/></item>".repeat(count)}</cart>`,
    );
    const shape = [{ sku: String, price: Number, gift: optional(Boolean) }];
    expect(getAs(data, "cart.item", shape)).toStrictEqual(Array(count).fill({ sku: "7", price: 1.5 }));
    expect(getAs(data, "cart.item[].price", Number)).toEqual(Array(count).fill(1.5));
  });
});
