// `URLSearchParams`, `FormData` and `Headers`.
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
import { failure } from "../support.js";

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

test("URLSearchParams is read and written in place, and copied", () => {
  const url = new URL("https://example.com/?q=a&n=1");
  expect([get(url, "searchParams.*"), get(url, "searchParams.gone")]).toEqual([["a", "1"], undefined]);
  expect(remove(set(url, "searchParams.n", 1), "searchParams.q").search).toBe("?n=1");
  expect([`${setIn(url.searchParams, "n", "2")}`, url.search]).toEqual(["n=2", "?n=1"]);
});
