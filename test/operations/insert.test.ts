import { insert, insertIn, pathOf, where } from "keytrail";
import { describe, expect, test } from "vitest";
import { failure } from "../support.js";

describe.each([
  ["in place", insert],
  ["as a copy", insertIn],
])("%s", (_mode, add) => {
  test.each([
    [undefined, [1, 2, 9]],
    [0, [9, 1, 2]],
    [2, [1, 2, 9]],
    [-1, [1, 9, 2]],
    [-2, [9, 1, 2]],
  ])("at %s", (index, list) => expect(add([1, 2], "", 9, index)).toEqual(list));

  test.each([3, -3, 0.5, Number.NaN, "0", null])("refuses the index %j", (index) =>
    expect(failure(() => add({ list: [1, 2] }, "list", 9, index))).toMatchObject({
      code: "blocked",
      key: "list",
    }),
  );

  test("takes every spelling, and adds a list as one item", () => {
    for (const path of [
      "rows[id=2].tags",
      "/rows/1/tags",
      ["rows", where({ id: 2 }), "tags"],
      pathOf().rows[1].tags,
    ])
      expect(add({ rows: [{ id: 1 }, { id: 2, tags: [] }] }, path, ["a"]).rows).toEqual([
        { id: 1 },
        { id: 2, tags: [["a"]] },
      ]);
  });

  test("creates a missing or null array, and its parents, but not through **", () => {
    expect(add([{}, { a: null }, { a: { tags: null } }], "*.a.tags", 1)).toEqual(
      Array(3).fill({ a: { tags: [1] } }),
    );
    expect(add({ tags: [{ tags: [] }, { tags: null }, {}] }, "**.tags", 1, 0)).toEqual({
      tags: [1, { tags: [1] }, { tags: null }, {}],
    });
    expect(failure(() => add({}, "tags", 1, 1)).code).toBe("blocked");
  });

  test.each([["text"], [0], [{}], [new Set()], [new Map()]])("is all or nothing beside %o", (other) => {
    const data = { a: [1], b: null, c: other };
    expect(failure(() => add(data, "*", 9))).toMatchObject({ code: "blocked", key: "c" });
    expect([data.a, data.b]).toEqual([[1], null]);
  });

  test("adds to a shared array once", () => {
    const shared = [1];
    const [first, second] = add([{ tags: shared }, { tags: shared }], "*.tags", 2);
    expect([first.tags, first.tags === second.tags]).toEqual([[1, 2], true]);
  });

  test("reaches no prototype", () => expect(failure(() => add({}, "__proto__.list", 1)).code).toBe("unsafe"));
});
