// `URLSearchParams`, `FormData` and `Headers`, and Maps whose `set` has a mind of its own.
import {
  entries,
  flatten,
  get,
  getAs,
  omit,
  optional,
  pick,
  remove,
  removeIn,
  set,
  setIn,
  update,
  updateIn,
} from "keytrail";
import { describe, expect, test } from "vitest";
import { failure, MapLike } from "./support.js";

const T = "set-cookie";
const PAIRS = [
  ["a", "1"],
  [T, "x"],
  [T, "y"],
  ["z", "2"],
];
const stubborn = () => new Proxy({ a: 1, [T]: 1 }, { set: () => false, deleteProperty: () => false });

describe.each([URLSearchParams, FormData, Headers])("%o", (Class) => {
  function create() {
    const map = new Class();
    for (const [key, value] of PAIRS) map.append(key, value);
    return map;
  }

  test("a key reads the first value, and * and a list get them all", () => {
    expect([T, "gone", "no name", "get"].map((key) => get(create(), [key]))).toEqual([
      "x",
      undefined,
      undefined,
      undefined,
    ]);
    expect(entries(create(), "*")).toEqual(PAIRS);
    expect(getAs(create(), "", { [T]: [String], a: [Number], none: optional([String]) })).toEqual({
      [T]: ["x", "y"],
      a: [1],
    });
    expect(getAs(create(), T, [String])).toEqual(["x", "y"]);
  });

  test.each([
    [set, remove],
    [setIn, removeIn],
  ])("a write by the key acts on all (%#)", (put, drop) => {
    expect(get(put(create(), T, "x"), "*")).toEqual(["1", "x", "2"]);
    for (const path of [T, `**.${T}`]) expect(get(drop(create(), path), "*")).toEqual(["1", "2"]);
    expect([...drop(create(), "*")]).toEqual([]);
    expect(get(put(create(), "*[=1]", "3"), "*")).toEqual(["3", "x", "y", "2"]);
    expect([...drop(create(), ["no name"])]).toEqual(PAIRS);
  });

  test("a write through a wildcard that would lose one is blocked", () => {
    const map = create();
    for (const write of [set, setIn, update, updateIn, remove, removeIn])
      for (const path of ["*[=x]", `${T}[]`, "**[=y]", ...(write.length === 3 ? ["*"] : [])])
        expect(failure(() => write(map, path, String))).toMatchObject({ code: "blocked", key: T });
    for (const lose of [() => pick(map, ["*"]), () => flatten(map)])
      expect(failure(lose).code).toBe("blocked");
    expect([...map]).toEqual(PAIRS);
  });

  test("digits are a name like any other", () =>
    expect([...set(new Class(), "5", "x")]).toEqual([["5", "x"]]));

  test("a copy is a new one of its class", () => {
    const map = create();
    const copy = omit({ map }, ["map.z", "**.a"]).map;
    expect([copy.constructor, [...copy], [...map]]).toEqual([Class, PAIRS.slice(1, 3), PAIRS]);
  });

  test("undoing loses none", () => {
    const map = create();
    for (const write of [set, remove])
      for (const path of [`*.${T}`, "*.a"]) {
        expect(failure(() => write([map, stubborn()], path, "new")).at).toBe("1");
        expect([...map]).toEqual(PAIRS);
      }
  });
});

test("Headers know no letter case, and refuse as a PathError", () => {
  const headers = new Headers({ Accept: "a" });
  expect([get(headers, "ACCEPT"), [...removeIn(headers, "Accept")]]).toEqual(["a", []]);
  const locked = Response.redirect("https://example.com/").headers;
  for (const write of [
    () => set(headers, ["no name"], "a"),
    () => setIn(headers, "a", "secret\nb"),
    () => set(locked, "a", "b"),
    () => remove(locked, "location"),
  ])
    expect(failure(write)).toMatchObject({ code: "blocked", message: expect.not.stringContaining("secret") });
  expect([...setIn(locked, "location", "/")]).toEqual([["location", "/"]]);
});

describe.each([Map, MapLike])("a %o whose set changes what it is given", (Base) => {
  class Caseless extends Base {
    set(key, value) {
      return super.set(key.toLowerCase(), value);
    }
  }

  test("took the write", () => {
    const map = new Caseless([]);
    for (const value of [1, 2, 2]) expect([...set(map, "Pen", value)]).toEqual([["pen", value]]);
  });

  test("is undone under its own key", () => {
    const maps = [new Caseless([]), new Caseless([["pen", 1]])];
    failure(() => set([...maps, stubborn()], "*.Pen", 2));
    expect(maps.map((map) => [...map])).toEqual([[], [["pen", 1]]]);
  });
});

test("a subclass that changes the value took the write, and one that ignores it did not", () => {
  class Doubling extends Map {
    set(key, value) {
      return super.set(key, Math.min(value * 2, 10));
    }
  }
  const map = set(new Doubling(), "a", 1);
  failure(() => set([map, stubborn()], "*.a", 3));
  expect([map.get("a"), set(set(map, "a", 7), "a", 8).get("a"), setIn(map, "a", 9).get("a")]).toEqual([
    2, 10, 10,
  ]);
  class Deaf extends Map {
    set() {
      return this;
    }
  }
  for (const write of [set, setIn]) expect(failure(() => write(new Deaf(), "a", 1)).code).toBe("blocked");
});
