import { update, updateIn } from "keytrail";
import { expect, test } from "vitest";
import { failure } from "../support.js";

test.each([update, updateIn])("a miss that fn leaves blocks nothing (%#)", (change) => {
  const create = () => ["text", Object.freeze({}), [], new Set(), null, { pin: "1" }];
  expect(change(create(), "*.pin", (pin) => pin && "*")).toEqual([...create().slice(0, -1), { pin: "*" }]);
  expect(change(null, "a.b", () => undefined)).toBeNull();
  const data = create().reverse();
  expect(failure(() => change(data, "*.pin", () => "*")).code).toBe("blocked");
  expect(data[0]).toEqual({ pin: "1" });
});
