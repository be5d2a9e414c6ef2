import { isDeepStrictEqual } from "node:util";
import { entries, formatPath, get, getOrThrow, pathOf, where } from "keytrail";
import { describe, expect, test } from "vitest";
import { failure } from "../support.js";

describe("where", () => {
  test("compares as includes does, and parses nothing", () => {
    const rows = [{ a: Number.NaN }, { a: 0 }, { a: null }, {}, { a: "*]", "b.c": 1 }];
    expect(
      [{ a: Number.NaN }, { a: -0 }, { a: undefined }, { a: "*]", "b.c": 1 }, { a: "0" }].map((fields) =>
        entries(rows, [where(fields)]).map(([path]) => path),
      ),
    ).toEqual([["0"], ["1"], ["3"], ["4"], []]);
  });

  test.each([{}, [1], null, "id"])("refuses %j", (given) =>
    expect(failure(() => where(given)).code).toBe("syntax"),
  );

  test("cannot be stored, or made from JSON", () => {
    const path = pathOf().rows.$at(where({ id: 1 })).tags;
    expect([String(path), failure(() => getOrThrow({ rows: { id: 1 } }, path)).path]).toEqual([
      "rows[where].tags",
      "rows[where].tags",
    ]);
    for (const action of [
      () => path.$path,
      () => formatPath([where({ id: 1 })]),
      () => get([], JSON.parse(JSON.stringify([where({ id: 1 })]))),
    ])
      expect(failure(action).code).toBe("syntax");
  });

  test("tells paths apart", () =>
    expect(isDeepStrictEqual(pathOf().$at(where({ id: 1 })), pathOf().$at(where({ id: 2 })))).toBe(false));
});
