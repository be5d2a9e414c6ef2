import { fromForm, optional } from "keytrail";
import { describe, expect, test } from "vitest";
import { failure } from "../../support.js";
import { schemaOf } from "../support.js";
import { libraries } from "./libraries.js";

describe.each(libraries)("with %s", (_name, library) => {
  const { text, mail, number, maybe, list, object, caught, orNull, mapped } = library;

  test.each([
    [null, maybe(orNull(text)), null],
    [null, optional(orNull(text)), null],
    [null, maybe(text), undefined],
    [null, maybe(number), undefined],
    [null, maybe(number, 18), 18],
    [null, optional(maybe(number, 18)), undefined],
    [null, list(orNull(text)), []],
    [null, [orNull(text)], []],
    [[null, 30], list(orNull(number)), [null, 30]],
    [[null, 30], [orNull(number)], [null, 30]],
    [[null, 30], [optional(orNull(number))], [null, 30]],
    [[null, 30], mapped(list(orNull(number)), ([min, max]) => ({ min, max })), { min: null, max: 30 }],
    [[null, 30], list(number), [30]],
    [[null, 30], [number], [30]],
    [[null, "x"], caught(orNull(list(text)), null), ["x"]],
    [[null, { b: "x" }], list(object({ b: text })), [{ b: "x" }]],
    [[null, { b: "x" }], [orNull(object({ b: text }))], [null, { b: "x" }]],
  ])("%j is kept only if the schema returns null (%#)", (a, shape, result) => {
    expect(fromForm({ a }, { a: shape }).a).toStrictEqual(result);
    expect(fromForm({ b: { a } }, { b: { a: shape } }).b.a).toStrictEqual(result);
  });

  test("a required schema does not turn null into 0", () =>
    expect(failure(() => fromForm({ a: null }, { a: number })).at).toBe("a"));

  test("a bad item after a null keeps its number", () =>
    expect(failure(() => fromForm({ a: [null, "x"] }, { a: list(orNull(mail)) })).issues).toMatchObject([
      { at: "a.1" },
    ]));

  test("a schema for the whole form keeps some and drops others", () => {
    const form = object({
      bio: maybe(orNull(text)),
      name: maybe(text),
      age: maybe(number),
      range: list(orNull(number)),
    });
    const body = { bio: null, name: null, age: null, range: [null, 30], other: null };
    expect(fromForm(body, form)).toEqual({ bio: null, range: [null, 30] });
  });
});

test("a schema that reports one issue at a time loses every null that it rejects", () => {
  const validate = (value) => {
    const key = Object.keys(value).find((each) => value[each] === null);
    return key ? { issues: [{ message: "No null", path: [key] }] } : { value };
  };
  expect(fromForm({ a: null, b: null, c: null, d: null, e: null, f: 1 }, schemaOf(validate))).toEqual({
    f: 1,
  });
});

test("a returned list is searched once, however many fields have its name", () => {
  let searches = 0;
  const value = new Proxy([null], { ownKeys: (list) => ++searches && Reflect.ownKeys(list) });
  fromForm(Array(50).fill(["a", [null]]), { a: schemaOf(() => ({ value })) });
  expect(searches).toBe(1);
});
