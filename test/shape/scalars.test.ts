import { getAs } from "keytrail";
import { expect, test } from "vitest";
import { failure } from "../support.js";

const convert = (value, shape, options?) => getAs({ value }, "value", shape, options);

test("says what it wanted, and not what was stored", () =>
  expect(failure(() => convert("secret", Number)).message).toBe(
    "Expected a number at value, but it is a string",
  ));

test("strict turns off only the conversions between scalars", () => {
  for (const [value, shape] of [
    ["1", Number],
    [1, String],
    ["true", Boolean],
  ]) {
    expect(failure(() => convert(value, shape, { strict: true })).code).toBe("shape");
  }
  expect(convert({ a: [1] }, [{ a: Number }], { strict: true })).toEqual([{ a: 1 }]);
});
