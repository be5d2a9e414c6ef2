// What only a write in place does. `write-copy.test.ts` has the cases that both kinds of write share.
import { remove, set, update } from "keytrail";
import { describe, expect, test } from "vitest";
import { failure } from "../support.js";

describe("in place", () => {
  test("returns the data itself", () => {
    const data = { a: 1 };
    for (const result of [set(data, "a", 2), update(data, "*", () => 3), remove(data, "a")])
      expect(result).toBe(data);
  });

  test("cannot replace the root", () => {
    expect(failure(() => set({}, "", 1)).code).toBe("blocked");
    expect(failure(() => set(null, "a", 1)).code).toBe("blocked");
  });

  test("goes through the items of a Set", () =>
    expect(set(new Set([{ n: 1 }]), "*.n", 2)).toEqual(new Set([{ n: 2 }])));

  test("runs setters, and goes through getters", () => {
    class Box {
      #inner = { n: 1 };
      get inner() {
        return this.#inner;
      }
      set n(value) {
        this.#inner.n = value * 2;
      }
    }
    expect(set(new Box(), "n", 2).inner.n).toBe(4);
    expect(set(new Box(), "inner.n", 2).inner.n).toBe(2);
  });
});
