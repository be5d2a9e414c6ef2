import { flatten, unflatten } from "keytrail";
import { describe, expect, test } from "vitest";
import { chain, failure } from "../support.js";

test("flatten enters a root of any class", () => {
  expect(flatten(process.env).PATH).toBe(process.env.PATH);
  const inner = new (class {
    n = 1;
  })();
  expect([
    flatten(inner),
    flatten({ inner }),
    flatten(new Map([["a", [1]]])),
    flatten(new Date(0)),
  ]).toStrictEqual([{ n: 1 }, { inner }, { "a[0]": 1 }, { "": new Date(0) }]);
});

describe("flatten", () => {
  test("enters only arrays and plain objects that hold something", () => {
    const leaves = {
      date: new Date(0),
      map: new Map([[1, 2]]),
      error: new Error("a", { cause: {} }),
      none: [],
      empty: {},
    };
    const bare = Object.assign(Object.create(null), { "a.b": [null, undefined], 0: 1, "": 2 });
    const flat = flatten({ ...leaves, bare });
    expect(flat).toStrictEqual({
      ...leaves,
      'bare["a.b"][0]': null,
      'bare["a.b"][1]': undefined,
      'bare["0"]': 1,
      'bare[""]': 2,
    });
    expect(unflatten(flat)).toEqual({ ...leaves, bare });
  });

  test("lists a shared object by each route, and refuses a cycle", () => {
    const shared = { n: 1 };
    expect(flatten([shared, [shared]])).toEqual({ "[0].n": 1, "[1][0].n": 1 });
    shared.back = { shared };
    expect(failure(() => flatten({ shared }))).toMatchObject({ code: "blocked", at: "shared.back.shared" });
  });

  test("takes data deeper than the call stack", () =>
    expect(Object.values(flatten(chain(20_000, (a) => [a], [1])))).toEqual([1]));
});

test("flatten keeps an undefined item, and leaves out a hole", () =>
  expect(flatten(Object.assign([], { 0: undefined, 2: 1 }))).toStrictEqual({ "[0]": undefined, "[2]": 1 }));
