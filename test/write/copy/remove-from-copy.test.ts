import { omit } from "keytrail";
import { expect, test } from "vitest";

test("a key that ** removes stays removed when another path changes something beside it", () =>
  expect(omit({ token: 1, user: { id: 1, name: "Ada" } }, ["**.token", "user.id"])).toEqual({
    user: { name: "Ada" },
  }));
