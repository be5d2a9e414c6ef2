import { getOrThrow } from "keytrail";
import { expect, test } from "vitest";
import { failure } from "../support.js";

test("a near key is found among many", () => {
  const wide = Object.fromEntries(Array.from({ length: 3000 }, (_, n) => [`item-${n}-name`, n]));
  expect(failure(() => getOrThrow(wide, "item-2500-nme")).message).toContain('mean "item-2500-name"');
});

test("no near key is offered for a key that is too long to be typed", () => {
  const key = "a".repeat(100);
  expect(failure(() => getOrThrow({ [key]: 1 }, `${key}b`)).message).not.toContain("Did you mean");
});
