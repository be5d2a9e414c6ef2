import { get, remove, removeIn, set, setIn } from "keytrail";
import { expect, test } from "vitest";
import { chain } from "../support.js";

test.each([set, setIn, remove, removeIn])("2^60 routes to one slot are followed once (%#)", (write) => {
  const data = chain(60, (inner) => [inner, inner], { n: 1, m: 1 });
  const result = write(data, `${"*.".repeat(60)}n`, 2);
  expect(get(result, "**.n")).toEqual(write.length === 3 ? [2] : []);
});
