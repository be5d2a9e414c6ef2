import { mapIn } from "keytrail";
import { expect, test, vi } from "vitest";
import { deepFreeze, failure } from "../support.js";

test("mapIn changes what exists, and creates nothing", () => {
  const fn = vi.fn(String);
  const rows = deepFreeze([{ a: { n: 1 } }, {}, { a: null }, "text", { a: { n: null } }]);
  expect(mapIn(rows, "*.a.n", fn)).toStrictEqual([
    { a: { n: "1" } },
    {},
    { a: null },
    "text",
    { a: { n: "null" } },
  ]);
  expect(fn.mock.calls).toEqual([[1], [null]]);
  expect(mapIn(rows, "9.a", fn)).toBe(rows);
  expect(failure(() => mapIn(rows, "0", 1)).code).toBe("blocked");
});
