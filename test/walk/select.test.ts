import {
  at,
  createIndex,
  entries,
  first,
  get,
  getAs,
  getOrThrow,
  has,
  pathOf,
  remove,
  removeIn,
  set,
  setIn,
  update,
  updateIn,
  where,
} from "keytrail";
import { describe, expect, test, vi } from "vitest";
import { failure } from "../support.js";

const createRows = () => [
  { id: 1, tags: ["a"] },
  { id: 2, tags: [] },
  { id: 3, tags: ["b", "c"], by: { name: "Eve" } },
];

test.each([
  ["[by.name=Eve].id", [3]],
  ["[tags.-1=c].id", [3]],
  ["[ tags.length > 0 ][id<3].id", [1]],
  ["[by=null].id", [1, 2]],
  ["[id>1].tags[]", ["b", "c"]],
  ["*.tags[:1]", ["a", "b"]],
  ["[id>1].tags.*", [[], ["b", "c"]]],
  ["[id>1].by.name", [undefined, "Eve"]],
  ["0[id=1].id", [1]],
  ["0[1:]", []],
  ["9[id=1]", []],
  ["**[name=Eve].name", ["Eve"]],
  ["**[id>0].by.name", ["Eve"]],
  ["**[>a]", ["b", "c", "Eve"].filter((text) => text > "a")],
  ["**[length=2][0=b]", [["b", "c"]]],
  ["**[length=3].0", []],
  ["*.**[-1:]", [["a"], [], ["c"]]],
])("reads %s", (path, value) => expect(get(createRows(), path)).toEqual(value));

test("every reader takes a filter", () => {
  const rows = createRows();
  expect(entries(rows, "[id>2].tags[1:]")).toEqual([["2.tags.1", "c"]]);
  expect([has(rows, "[id=2]"), has(rows, "[id=4]")]).toEqual([true, false]);
  expect(getAs(rows, "[id=2].id", String)).toEqual(["2"]);
  expect(failure(() => getOrThrow(rows, "[id=2].by")).at).toBe("1");
  const index = createIndex({ rows });
  index.set("rows[id=2].id", 5);
  expect([index.get("rows[id=2].id"), index.get(["rows", where({ id: 5 }), "id"])]).toEqual([[], [5]]);
});

test("first gives one value, and stops there", () => {
  const test = vi.fn((row) => row.id > 1);
  expect([first(createRows(), [where(test), "id"]), test.mock.calls.length]).toEqual([2, 2]);
  expect([first(createRows(), "*.by.name"), first([[], [null]], "*.*", 0), first({}, "**.a", 0)]).toEqual([
    "Eve",
    null,
    0,
  ]);
});

describe.each([
  ["in place", set, update, remove],
  ["as a copy", setIn, updateIn, removeIn],
])("writing %s", (_mode, put, change, drop) => {
  test("changes the items that passed before the write", () => {
    expect(
      get(
        change(createRows(), "[id<3].id", (id) => id + 1),
        "*.id",
      ),
    ).toEqual([2, 3, 3]);
    expect(put([1, 2, 3], "[1:]", 0)).toEqual([1, 0, 0]);
    expect(get(drop(createRows(), "[id!=2]"), "*.id")).toEqual([2]);
    expect(drop({ lone: { id: 1 }, kept: 1 }, "lone[id=1]")).toEqual({ kept: 1 });
  });

  test("creates nothing without a match", () => {
    const data = { rows: createRows() };
    for (const path of ["rows[id=9].a.b", "gone[id=1].a"]) expect(put(data, path, 1)).toBe(data);
    expect(data).toEqual({ rows: createRows() });
  });

  test("tests each item once, and changes nothing if a test throws", () => {
    const rows = createRows();
    const test = vi.fn((row) => row.id < 3 || expect.unreachable("stop"));
    expect(() => put(rows, [where(test), "id"], 0)).toThrow("stop");
    expect([rows, test.mock.calls.length]).toEqual([createRows(), 3]);
  });

  test("ends in a filter after **, by every route and with one test", () => {
    const shared = { gone: true, kids: [{ gone: true }] };
    const test = vi.fn((node) => node.gone);
    const data = { a: [shared, 1], b: { shared } };
    expect(drop(data, pathOf().$deep.$at(where(test)))).toEqual({ a: [1], b: {} });
    expect(test.mock.calls.filter(([node]) => node === shared)).toHaveLength(1);
  });

  test("updates the inner matches of ** first", () =>
    expect(change({ a: { n: 1, a: { n: 1 } } }, "**[n=1]", (node) => ({ ...node, n: 2 }))).toEqual({
      a: { n: 2, a: { n: 2 } },
    }));

  test("removes half of a long list", () => {
    const list = Array.from({ length: 100_000 }, (_, n) => n);
    const odd = list.filter((n) => n % 2);
    expect(drop(list, [where((n) => n % 2 === 0)])).toEqual(odd);
  });
});

test("a proxy gains no member", () =>
  expect(at({ $where: { $slice: { $first: 1 } } }).$where.$slice.$first.$get()).toBe(1));
