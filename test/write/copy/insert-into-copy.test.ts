import { insertIn } from "keytrail";
import { expect, test } from "vitest";

test("an insert through ** that finds no array returns the data itself", () => {
  const data = { a: {} };
  expect(insertIn(data, "**.tags", 1)).toBe(data);
});
