import { pick } from "keytrail";
import { expect, test } from "vitest";

test("a path that takes a lone object for a list is followed beside one that names its key", () => {
  const data = { tags: { name: "a", id: 1, secret: 2 } };
  expect(pick(data, ["tags[].name", "tags.id"])).toEqual({ tags: { name: "a", id: 1 } });
  expect(pick(data, ["tags[]", "tags.id"])).toEqual(data);
});

test("the length of a list comes after its items, whatever the order of the paths", () =>
  expect(pick([1, 2, 3], ["length", "0"])).toStrictEqual(Object.assign(Array(3), { 0: 1 })));
