// `URLSearchParams`, `FormData` and `Headers`, and Maps whose `set` has a mind of its own.
import {
  entries,
  flatten,
  get,
  getAs,
  insert,
  mapIn,
  omit,
  optional,
  patchIn,
  pick,
  remove,
  removeIn,
  set,
  setIn,
  update,
  updateIn,
} from "keytrail";
import { describe, expect, test } from "vitest";
import { failure, MapLike } from "../support.js";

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

  test.each([update, updateIn, mapIn])(
    "an update by the key changes each value in its position (%#)",
    (change) => {
      const changed = PAIRS.map(([key, value]) => [key, key === T ? `${value}!` : value]);
      for (const path of [`0.${T}`, `*.${T}`, `**.${T}`]) {
        const map = create();
        expect([...change([map], path, (value) => `${value}!`)[0]]).toEqual(changed);
        expect([...map]).toEqual(change === update ? changed : PAIRS);
      }
      const map = create();
      expect(change(map, T, (value) => value)).toBe(map);
      expect([...map]).toEqual(PAIRS);
    },
  );

  test("an update that fails at a later value changes nothing", () => {
    const map = create();
    for (const bad of [{}, Symbol()])
      expect(failure(() => update(map, T, (value) => (value === "y" ? bad : "new"))).code).toBe("blocked");
    expect(() => update(map, T, (value) => (value === "y" ? JSON.parse("") : "new"))).toThrow(SyntaxError);
    failure(() => update([map, stubborn()], `*.${T}`, (value) => `${value}!`));
    expect([...map]).toEqual(PAIRS);
  });

  test("pick by the key keeps the first value", () => expect([...pick(create(), [T])]).toEqual([[T, "x"]]));

  test("an object that would become [object Object] is blocked", () => {
    const map = create();
    const writes = [
      () => insert(map, "list", {}),
      () => patchIn(map, [{ op: "add", path: "/a", value: {} }]),
    ];
    for (const write of [set, setIn]) {
      for (const path of ["range.min", "range[0]", "a1.b.c"]) writes.push(() => write(map, path, 1));
      for (const value of [{}, Object.create(null), [{}], new Map(), new (class {})()])
        writes.push(() => write(map, "a", value));
    }
    for (const write of writes) expect(failure(write).message).toContain("Convert the value to a string");
    expect([...map]).toEqual(PAIRS);
  });

  test.each([
    [[Object.create(null)]],
    [[Symbol()]],
    [{ toString: 1 }],
    [{ toString: () => ({}) }],
    [Symbol()],
  ])("a value that has no text is blocked (%#)", (value) => {
    const map = create();
    for (const write of [set, setIn]) expect(failure(() => write(map, "a", value)).code).toBe("blocked");
    expect(failure(() => update(map, T, () => value)).code).toBe("blocked");
    expect([...map]).toEqual(PAIRS);
  });

  test("what a value's own toString throws comes through", () => {
    const date = { toString: () => new Date(Number.NaN).toISOString() };
    expect(() => set(create(), "a", date)).toThrow(RangeError);
  });

  test("a value with a text of its own is stored, also twice", () => {
    for (const value of [1, " a ", null, ["b", "c"], new URL("https://example.com/")])
      expect(
        set(set(create(), "a", value), "a", value)
          .get("a")
          .trim(),
      ).toBe(`${value}`.trim());
  });

  test("only FormData takes a file", () => {
    const write = () => set(create(), "a", new Blob(["abc"]));
    if (Class === FormData) expect(write().get("a").size).toBe(3);
    else expect(failure(write).code).toBe("blocked");
  });

  test("a subclass that ignores a write is blocked", () => {
    const map = Object.assign(create(), { set() {}, delete() {} });
    for (const write of [set, remove, update])
      for (const key of ["a", T]) expect(failure(() => write(map, key, () => "new")).code).toBe("blocked");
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

test("a subclass that changes the value took the write, and one that ignores it did not", () => {
  class Doubling extends Map {
    set(key, value) {
      return super.set(key, Math.min(value * 2, 10));
    }
  }
  const map = set(new Doubling(), "a", 1);
  failure(() => set([map, stubborn()], "*.a", 3));
  expect([map.get("a"), setIn(map, "a", 9).get("a"), set(set(map, "a", 7), "a", 8).get("a")]).toEqual([
    2, 10, 10,
  ]);
  class WriteOnce extends Map {
    set(key, value) {
      return this.get(key) === undefined ? super.set(key, value) : this;
    }
  }
  const once = new WriteOnce([["a", 1]]);
  expect([failure(() => set(once, "a", 2)).code, [...once]]).toEqual(["blocked", [["a", 1]]]);
  class Deaf extends Map {
    set() {
      return this;
    }
  }
  for (const write of [set, setIn]) expect(failure(() => write(new Deaf(), "a", 1)).code).toBe("blocked");
});

test("an update keeps the keys that lie between the values of a repeated key", () => {
  const url = new URL("https://example.com/?t=a&T=1&t=b&z=2");
  expect(update(url, "searchParams.t", (value) => value.toUpperCase()).search).toBe("?t=A&T=1&t=B&z=2");
  const headers = new Headers(PAIRS);
  expect(updateIn(headers, "Set-Cookie", (cookie) => `${cookie}; Secure`).getSetCookie()).toEqual([
    "x; Secure",
    "y; Secure",
  ]);
});

test.each([
  ["keeps its first value", (map, key) => map.has(key), "a"],
  ["is full", (map) => map.size >= 1, "b"],
])("a Map that %s is blocked", (_name, ignores, key) => {
  class Choosy extends Map {
    set(name, value) {
      return ignores(this, name) ? this : super.set(name, value);
    }
  }
  for (const write of [set, setIn]) {
    const map = new Choosy([["a", 1]]);
    expect([failure(() => write(map, key, "1")).code, [...map]]).toEqual(["blocked", [["a", 1]]]);
  }
});
