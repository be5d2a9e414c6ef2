import { formatPath, fromPointer, get, parsePath, pathOf, toPointer, where } from "keytrail";
import { describe, expect, test } from "vitest";
import { failure } from "../support.js";

describe("formatPath", () => {
  test.each([
    ["rows[*].title", "rows.*.title"],
    ["/rows/./title", "rows.*.title"],
    ["**.tags[][1:]", "**.tags[][1:]"],
    ["rows[id=1|2].title", "rows[id=1|2].title"],
    [["rows", "*"], 'rows["*"]'],
  ])("prints %j", (path, text) => expect(formatPath(path)).toBe(text));

  test("prints a recorded path", () => expect(formatPath(pathOf().rows.$each)).toBe("rows.*"));

  test.each([["rows[id=].title"], ["a..b"], [[where({ id: 1 })]], [null]])("refuses %j", (path) =>
    expect(failure(() => formatPath(path)).code).toBe("syntax"),
  );
});

describe("parsePath", () => {
  test.each([
    ["", []],
    ['a[1].b["c.d"]["2"].3.-1.01', ["a", 1, "b", "c.d", "2", 3, -1, "01"]],
    ["/a~1b/0", ["a/b", 0]],
    ["\\*", ["*"]],
  ])("%s", (text, keys) => {
    expect(parsePath(text)).toEqual(keys);
    expect(parsePath(formatPath(keys))).toEqual(keys);
  });

  test.each([["*"], ["a[]"], ["**.a"], ["a[x=1]"], ["a[1:]"], ["/."], ["a..b"], [["a"]], [null]])(
    "refuses %j",
    (text) => expect(failure(() => parsePath(text)).code).toBe("syntax"),
  );
});

describe("JSON Pointer", () => {
  const document = { list: ["p", "q"], "": 0, "a/b": 1, "m~n": 2, " ": 3, "*": 4, ".": 5, "~1": 6, "%20": 7 };

  test.each([
    ["", document],
    ["/list/1", "q"],
    ["/", 0],
    ["/a~1b", 1],
    ["/m~0n", 2],
    ["/ ", 3],
    ["/*", 4],
    ["/.", 5],
    ["/~01", 6],
    ["/%20", 7],
    ["/list/01", undefined],
    ["/list/-", undefined],
  ])("%j is followed, and printed back", (pointer, value) => {
    expect(get(document, fromPointer(pointer))).toBe(value);
    expect(toPointer(fromPointer(pointer))).toBe(pointer);
  });

  test.each(["a", "#/a", "/a~", "/~2", undefined])("%j is no pointer", (text) =>
    expect(failure(() => fromPointer(text)).code).toBe("syntax"),
  );

  test("toPointer takes every spelling, and no wildcard", () => {
    for (const path of ["a/b[0]", "/a~1b/0", ["a/b", 0], pathOf()["a/b"][0]])
      expect(toPointer(path)).toBe("/a~1b/0");
    for (const path of ["a.*", "a[]", "**.a", "/."])
      expect(failure(() => toPointer(path)).code).toBe("syntax");
  });
});
