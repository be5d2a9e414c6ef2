import { insertIn, omit, removeIn, setIn, updateIn } from "keytrail";
import { expect, test } from "vitest";
import { failure, MapLike } from "../support.js";

class Versioned extends Map {
  #version = 0;
  #bump() {
    this.#version++;
  }
  set(key, value) {
    this.#version += 1;
    return super.set(key, value);
  }
  delete(key) {
    this.#bump();
    return super.delete(key);
  }
}

test.each([
  ["setIn", (map) => setIn(map, "b", 1)],
  ["setIn below", (map) => setIn(map, "**.list", 1)],
  ["updateIn", (map) => updateIn(map, "a", () => 1)],
  ["insertIn", (map) => insertIn(map, "a.list", 1)],
  ["removeIn", (map) => removeIn(map, "a")],
  ["omit", (map) => omit(map, ["**.a"])],
])("%s is blocked on a subclass whose methods need #private members", (_name, write) => {
  const map = new Versioned().set("a", { list: [] });
  const error = failure(() => write(map));
  expect(error).toMatchObject({ code: "blocked", at: "", cause: expect.any(TypeError) });
  expect(error.message).toContain("new Map()");
  expect([...map]).toEqual([["a", { list: [] }]]);
});

test("a TypeError that a subclass throws itself comes through", () => {
  const error = new TypeError("Numbers only");
  class Strict extends Map {
    set() {
      throw error;
    }
  }
  expect(() => setIn(new Strict(), "a", "text")).toThrow(expect.toSatisfy((thrown) => thrown === error));
});

test("a subclass's set runs on a copy only if it can reach nothing shared", () => {
  class Folded extends Map {
    set(key, value) {
      this.log?.push(key);
      return super.set(key.toLowerCase(), value);
    }
    has(key) {
      return super.has(key.toLowerCase());
    }
    get(key) {
      return super.get(key.toLowerCase());
    }
  }
  expect([...setIn(new Folded(), "PEN", 1).keys()]).toEqual(["pen"]);
  const audited = Object.assign(new Folded(), { log: [] });
  const copy = setIn(audited, "pen", 1);
  expect([copy instanceof Folded, copy.get("pen"), audited.log, audited.size]).toEqual([true, 1, [], 0]);
});

test("a stand-in for a Map is copied to a built-in Map", () => {
  const standIn = Object.assign(new MapLike([["a", 1]]), { [Symbol.toStringTag]: "Map" });
  expect([setIn(standIn, "a", 2), standIn.get("a")]).toStrictEqual([new Map([["a", 2]]), 1]);
});
