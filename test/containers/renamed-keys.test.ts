import { patchIn, set } from "keytrail";
import { describe, expect, test, vi } from "vitest";
import { failure, MapLike } from "../support.js";

const COUNT = 3000;

function fill(map) {
  for (let n = 0; n < COUNT; n++) set(map, `Key${n}`, n);
  return map;
}

const T = "set-cookie";

const stubborn = () => new Proxy({ a: 1, [T]: 1 }, { set: () => false, deleteProperty: () => false });

describe.each([Map, MapLike])("a large subclass of %o", (Base) => {
  const subclass = (store) =>
    class extends Base {
      set(key, value) {
        const entry = store(key, value, this);
        return entry ? super.set(...entry) : this;
      }
    };

  // Only the built-in storage lets a later write find out what it has done.
  test.runIf(Base === Map).each([
    ["keeps", (key) => key],
    ["renames", (key) => key.toLowerCase()],
  ])("that %s its keys is filled without a look at all its values", (_name, rename) => {
    const store = vi.fn((key, value) => [rename(key), value]);
    const map = fill(new (subclass(store))([]));
    const values = vi.spyOn(map, "values");
    for (let n = 0; n < 100; n++) set(map, `More${n}`, n);
    expect([map.size, store.mock.calls.length, values.mock.calls.length]).toEqual([
      COUNT + 100,
      COUNT + 100,
      0,
    ]);
  });

  test.each([
    ["a prefix", (key, value) => [`app:${key}`, value], "app:Key7", -1],
    ["another spelling and a converted value", (key, value) => [`app:${key}`, `${value}`], "app:Key7", "-1"],
    ["another case and a converted value", (key, value) => [key.toLowerCase(), `${value}`], "key7", "-1"],
  ])("takes a value for a key that it holds with %s", (_name, store, storedKey, storedValue) => {
    const map = fill(new (subclass(store))([]));
    expect(set(map, "Key7", -1).get(storedKey)).toBe(storedValue);
    expect(set(map, "Key8", -2).size).toBe(COUNT);
  });

  test("is blocked once it is full", () => {
    const map = fill(new (subclass((key, value, { size }) => size < COUNT && [key, value]))([]));
    // The Map holds a 7 already, which is no proof that it has taken this one.
    for (const value of [7, -1]) expect(failure(() => set(map, "extra", value)).code).toBe("blocked");
    expect([...map.values()]).toEqual([...Array(COUNT).keys()]);
  });
});

test("a patch fills the copy of a subclass without a look at all its values for each key", () => {
  let looks = 0;
  class Counting extends Map {
    set(key, value) {
      return super.set(key, value);
    }
    values() {
      looks++;
      return super.values();
    }
  }
  const patch = Array.from({ length: 100 }, (_, n) => ({ op: "add", path: `/more${n}`, value: n }));
  const map = fill(new Counting());
  looks = 0;
  expect(patchIn(map, patch).size).toBe(COUNT + 100);
  expect(looks).toBeLessThan(5);
});

describe.each([Map, MapLike])("a %o whose set changes what it is given", (Base) => {
  class Caseless extends Base {
    set(key, value) {
      return super.set(key.toLowerCase(), value);
    }
  }

  test("took the write if that changed it", () => {
    const map = new Caseless([]);
    for (const value of [1, 2]) expect([...set(map, "Pen", value)]).toEqual([["pen", value]]);
    expect([...set(map, "pen", 2)]).toEqual([["pen", 2]]);
    // What the Map holds under another key does not show that it accepts writes.
    expect(failure(() => set(map, "Pen", 2)).code).toBe("blocked");
  });

  test("is undone under its own key", () => {
    const maps = [new Caseless([]), new Caseless([["pen", 1]])];
    failure(() => set([...maps, stubborn()], "*.Pen", 2));
    expect(maps.map((map) => [...map])).toEqual([[], [["pen", 1]]]);
  });
});

test("a large subclass that turns a key into a number takes a converted value for it", () => {
  class Numeric extends Map {
    set(key, value) {
      return super.set(Number(key), `${value}`);
    }
  }
  const map = new Numeric();
  Map.prototype.set.call(map, Object.create(null), 0);
  for (let n = 0; n < COUNT; n++) set(map, [`${n}`], n);
  expect(set(map, ["7"], -1).get(7)).toBe("-1");
});
