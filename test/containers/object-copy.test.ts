import { omit, removeIn, setIn } from "keytrail";
import { expect, test } from "vitest";
import { failure } from "../support.js";

test("keeps prototypes and the fields of subclasses", () => {
  class Box {
    label = "kept";
  }
  class List extends Array {
    label = "new";
  }
  class Registry extends Map {
    label = "new";
  }
  for (const original of [new Box(), Object.create(null), new List(), new Registry()]) {
    const copy = setIn(Object.freeze(Object.assign(original, { label: "kept" })), "[0]", 1);
    expect(Object.getPrototypeOf(copy)).toBe(Object.getPrototypeOf(original));
    expect(copy.label).toBe("kept");
    expect(copy instanceof Map ? copy.get(0) : copy[0]).toBe(1);
    expect(original instanceof Map ? original.get(0) : original[0]).toBeUndefined();
  }
});

test("keeps key order, symbols, hidden properties and holes", () => {
  const symbol = Symbol();
  const data = Object.defineProperty({ a: 1, b: 2, [symbol]: 3 }, "hidden", { value: 4 });
  const copy = setIn(data, "a", 0);
  expect([Object.keys(copy), copy[symbol], copy.hidden]).toEqual([["a", "b"], 3, 4]);
  expect(Object.keys(removeIn(Object.assign([], { 0: 1, 2: 3 }), "0"))).toEqual(["1"]);
});

test("runs no setter, which could reach the input", () => {
  class Box {
    state = { n: 1 };
    get n() {
      return this.state.n;
    }
    set n(value) {
      this.state.n = value;
    }
  }
  const box = new Box();
  expect([setIn(box, "n", 2).n, box.n]).toEqual([2, 1]);
});

test("a copied Error keeps a stack that its prototype gives", () => {
  const stacks = new WeakMap();
  class Inheriting extends Error {
    get stack() {
      return stacks.get(this);
    }
  }
  const error = Object.assign(new Inheriting("failed"), { token: 1 });
  delete error.stack;
  stacks.set(error, "the stack");
  const copy = omit(error, ["token"]);
  expect([copy.stack, Object.keys(copy)]).toEqual(["the stack", []]);
});

test("a URL's copy works", () => {
  const link = new URL("https://me:pw@example.com/");
  expect([setIn(link, "password", "-").href, link.password]).toEqual(["https://me:-@example.com/", "pw"]);
  expect(failure(() => setIn(link, "origin", "x")).code).toBe("blocked");
});

test("a copy of an instance keeps its own getter", () => {
  const order = Object.defineProperty(new (class Order {})(), "total", {
    get() {
      return this.count * 2;
    },
  });
  expect(setIn(order, "count", 2).total).toBe(4);
});

test("a removal from a copy keeps a property that is not enumerable", () => {
  const copy = removeIn(Object.defineProperty({ a: 1, b: 2 }, "hidden", { value: 3 }), "a");
  expect([Object.keys(copy), copy.hidden]).toEqual([["b"], 3]);
});

test("a copy of a Proxy holds undefined for a key that is listed, but has no property", () => {
  class Row {
    n = 1;
  }
  const row = new Proxy(new Row(), { ownKeys: () => ["n", "listed"] });
  const copy = setIn(row, "n", 2);
  expect([copy instanceof Row, { ...copy }, copy.listed]).toEqual([true, { n: 2 }, undefined]);
});
