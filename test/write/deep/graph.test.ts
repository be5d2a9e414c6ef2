import { entries, get, has, remove, removeIn, set, setIn, update, updateIn } from "keytrail";
import { describe, expect, test, vi } from "vitest";
import { chain, failure } from "../../support.js";
import { createLoop } from "../../walk/search-data.js";

describe("a cycle in a copy through **", () => {
  function family() {
    const parent = { secret: 1, notes: { text: ["a"] } };
    parent.child = { parent };
    return parent;
  }

  test("is shared if it leads to no change", () => {
    const data = { cycle: family(), token: 1 };
    expect(removeIn(data, "**.token").cycle).toBe(data.cycle);
    expect(setIn(data, "**.secret", 1)).toBe(data);
  });

  test("is otherwise copied as a cycle", () => {
    const before = family();
    for (const after of [removeIn(before, "**.secret"), updateIn(before, "**.text", (list) => [...list])]) {
      expect([after === before, after.child.parent === after]).toEqual([false, true]);
    }
    expect(before).toEqual(family());
  });

  test("can be cut, but no update can depend on itself", () => {
    expect(setIn(family(), "**.parent", null).child).toEqual({ parent: null });
    const fn = vi.fn();
    for (const path of ["**.parent", "**.child"])
      expect(failure(() => updateIn(family(), path, fn)).code).toBe("blocked");
    expect(fn).not.toHaveBeenCalled();
    expect(updateIn({ root: family() }, "**.root", (root) => root.secret)).toEqual({ root: 1 });
  });
});

describe.each([
  ["in place", set, update, remove],
  ["as a copy", setIn, updateIn, removeIn],
])("writing %s", (_mode, put, change, drop) => {
  test("changes only what exists", () => {
    expect(put({ a: { n: 1 }, b: {}, c: [{ n: null }] }, "**.n", 0)).toStrictEqual({
      a: { n: 0 },
      b: {},
      c: [{ n: 0 }],
    });
    expect(put({ rows: [{ n: 1 }, {}] }, "**.rows.*.n", 0)).toStrictEqual({ rows: [{ n: 0 }, {}] });
  });

  test("cannot end in **", () => expect(failure(() => put({}, "a.**", 0)).code).toBe("syntax"));

  test("shows the change by every route", () => {
    const login = { secret: { password: "p" } };
    const result = drop(
      { first: login.secret, main: login, spare: new Map([["k", [login]]]) },
      "**.secret.password",
    );
    expect(has(result, "**.password")).toBe(false);
    expect(result.spare.get("k")[0]).toBe(result.main);
    expect(result.first).toBe(result.main.secret);
  });

  test("removes the right items of nested arrays", () =>
    expect(drop([0, [1, 2], [3, [4, 5]]], "**.0")).toEqual([[2], [[5]]]));

  test("takes 100,000 levels", () => {
    const data = chain(100_000, (inner) => ({ id: 1, inner }), {});
    const ids = entries(
      change(data, "**.id", (id) => id + 1),
      "**.id",
    ).map(([, id]) => id);
    expect([ids.length, new Set(ids)]).toEqual([100_000, new Set([2])]);
  });

  test("takes 2^200 routes to one object", () => {
    const data = chain(200, (inner) => [inner, inner], { id: 1 });
    expect(get(put(data, "**.id", 2), "**.id")).toEqual([2]);
  });
});

test("a cycle is written in place, and copied as a cycle", () => {
  expect(update(createLoop(), "**.id", (id) => id + 1).list[0].id).toBe(2);
  const copy = setIn(createLoop(), "**.id", 2);
  expect([copy.id, copy.list[0] === copy]).toEqual([2, true]);
});
