import { get } from "keytrail";
import { expect, test } from "vitest";
import { MapLike } from "../support.js";

test("a null for a key that a Map-like lacks is a miss, and a stored null is a value", () => {
  class Nullish extends MapLike {
    get(key) {
      return super.get(key) ?? null;
    }
  }
  const map = new Nullish([["none", null]]);
  expect([get(map, "none", "fallback"), get(map, "gone", "fallback")]).toEqual([null, "fallback"]);
});
