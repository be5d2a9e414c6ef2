import { get, joinPath, pathOf, where } from "keytrail";
import { describe, expect, test } from "vitest";
import { failure } from "../support.js";

describe("joinPath", () => {
  test.each([
    ["a", "b", "a.b"],
    ["a['x']", "[0].b", "a['x'][0].b"],
    ["", "b", "b"],
    ["a", "", "a"],
    ["a\\.", "*[n=1]", "a\\..*[n=1]"],
    ["rows", [2, "a.b", "3"], 'rows.2["a.b"]["3"]'],
    ["", ["/a"], '["/a"]'],
    ["/a/b.c", "d", 'a["b.c"].d'],
    ["a", "/b/.", "a.b.*"],
    [["a", 0], "b", "a.0.b"],
  ])("%j and %j", (prefix, rest, joined) => expect(joinPath(prefix, rest)).toBe(joined));

  test("gives a recorded path for a recorded prefix, which can hold a where", () => {
    const path = joinPath(pathOf().rows, [where({ id: 2 }), "id"]);
    expect([String(path), get({ rows: [{ id: 1 }, { id: 2 }] }, path)]).toEqual(["rows[where].id", [2]]);
  });

  test.each(
    [
      ["a.*", "b", "syntax"],
      ["a[x=1]", "b", "syntax"],
      [pathOf().$deep, "b", "syntax"],
      ["a\\", "b", "syntax"],
      ["a", ".b", "syntax"],
      ["a", [where({ id: 1 })], "syntax"],
      ["a", 0, "syntax"],
      ["a".repeat(32_768), "b".repeat(32_768), "limit"],
      [`${"a.".repeat(999)}a`, "b", "limit"],
    ].map((row) => [() => row]),
  )("refuses case %#", (row) => {
    const [prefix, rest, code] = row();
    expect(failure(() => joinPath(prefix, rest)).code).toBe(code);
  });
});
