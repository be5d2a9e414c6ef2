import { get } from "keytrail";
import { expect, test } from "vitest";

test("paths keep their meaning when the cache starts afresh", () => {
  const data = Object.fromEntries(Array.from({ length: 10_000 }, (_, index) => [`key${index}`, index]));
  expect(Object.keys(data).map((key) => get(data, key))).toEqual(Object.values(data));
});
