import { formatPath } from "keytrail";
import { expect, test } from "vitest";

test("formatPath quotes only what it must", () => {
  expect(formatPath([])).toBe("");
  expect(formatPath(["a b", 0, "x/y", -1])).toBe("a b.0.x/y.-1");
  expect(formatPath(["/a", "0", "*", "", 'b."'])).toBe('["/a"]["0"]["*"][""]["b.\\""]');
});
