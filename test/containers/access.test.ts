import { get } from "keytrail";
import { describe, expect, test } from "vitest";

describe("what is walked", () => {
  class Account {
    own = 1;
    get label() {
      return `account ${this.own}`;
    }
    toString() {
      return "account";
    }
  }

  test("objects give inherited properties to a key, and own ones to *", () => {
    expect(get(new Account(), "label")).toBe("account 1");
    expect(get(new Account(), "*")).toEqual([1]);
    expect(get(Object.assign(Object.create(null), { a: 1 }), "a")).toBe(1);
    expect(get({ a: undefined, b: null, [Symbol()]: 1 }, "*")).toStrictEqual([null]);
  });

  test.each(Object.getOwnPropertyNames(Object.prototype))("%s counts only as own data", (name) => {
    for (const data of [{}, [], new Account(), new Map(), new Set()])
      expect(get(data, [name])).toBeUndefined();
    expect(get(JSON.parse(`{"${name}":1}`), [name])).toBe(1);
  });

  test.each([
    ["an array", [7, 8]],
    ["a Set", new Set([7, 8])],
  ])("%s has integers and a length, and nothing else", (_name, list) => {
    expect(["0", "-1", "2", "length", "size", "forEach"].map((path) => get(list, path))).toEqual([
      7,
      8,
      undefined,
      2,
      undefined,
      undefined,
    ]);
    expect([get(list, "*"), get(list, "[]")]).toEqual([
      [7, 8],
      [7, 8],
    ]);
  });

  test("a Map has its entries, string keys first", () => {
    const map = new Map([
      [1, "number"],
      ["1", "string"],
      [2, "two"],
      [{}, "object"],
    ]);
    expect(["1", "[1]", "2", '["2"]', "size"].map((path) => get(map, path))).toEqual([
      "string",
      "string",
      "two",
      undefined,
      undefined,
    ]);
    expect(get(map, "*")).toEqual(["number", "string", "two", "object"]);
    expect(get(map, "[]")).toEqual([map]);
  });

  test.each([
    ["a string", "text"],
    ["a function", Object.assign(() => {}, { id: 1 })],
    ["a Date", Object.assign(new Date(), { id: 1 })],
    ["a RegExp", Object.assign(/a/, { id: 1 })],
    ["a Promise", Object.assign(Promise.resolve(), { id: 1 })],
    ["a Buffer", Buffer.from("ab")],
  ])("%s is a leaf", (_name, leaf) => {
    for (const key of ["id", "0", "length"]) expect(get({ leaf }, `leaf.${key}`)).toBeUndefined();
    expect(get({ leaf }, "leaf.*")).toEqual([]);
    expect(get(leaf, "**")).toEqual([leaf]);
  });
});
