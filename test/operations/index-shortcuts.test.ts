import { createIndex } from "keytrail";
import { expect, test } from "vitest";

test("a write that creates parents below a null is seen by later reads", () => {
  const index = createIndex({ user: { address: null } });
  expect(index.get("user.address.city.name")).toBeUndefined();
  index.set("user.address.city.name", "Oslo");
  expect(index.get("user.address.city.name")).toBe("Oslo");
});
