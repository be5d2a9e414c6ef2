import { get, update, updateIn } from "keytrail";
import { describe, expect, test } from "vitest";
import { createTree } from "../../walk/search-data.js";

describe.each([
  ["in place", update],
  ["as a copy", updateIn],
])("updating %s", (_mode, change) => {
  test("calls fn in the order of get", () => {
    let count = 0;
    expect(
      get(
        change(createTree(), "**.name", () => count++),
        "**.name",
      ),
    ).toEqual([0, 1, 2, 3]);
  });

  test("loses no change inside a match that fn copies", () => {
    const result = change(createTree(), "**.children", (children) =>
      children.map((child) => ({ ...child, seen: true })),
    );
    expect(get(result, "**.seen")).toEqual([true, true, true]);
  });
});
