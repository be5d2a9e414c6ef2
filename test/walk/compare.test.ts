// Filters that list several values, and filters with a `*` in their keys.
import {
  at,
  createIndex,
  entries,
  first,
  get,
  has,
  mapIn,
  omit,
  pathOf,
  pick,
  remove,
  removeIn,
  set,
  setIn,
} from "keytrail";
import { describe, expect, test } from "vitest";
import { failure } from "../support.js";

const createPosts = () => [
  { id: 1, status: "draft", tags: ["a"], by: [{ name: "Ada" }, {}], scores: { x: 1 } },
  { id: 2, status: "live", tags: ["a", "b"], by: [{ name: "Ada" }, { name: "Eve" }], scores: { x: 1, y: 3 } },
  { id: 3, status: "archived", tags: [], by: [], scores: {} },
  { id: 4 },
];

describe("a list of values", () => {
  const values = [7, "7", 8n, true, null, undefined, "null", "a|b", "a", "b", "a b", "", ["a"]];

  test.each([
    ["7|8", [7, "7", 8n]],
    ["'7'|true", ["7", true]],
    ["a|null", [null, undefined, "a"]],
    [`"null"|''`, ["null", ""]],
    [" a b | b ", ["b", "a b"]],
    ["'a|b'", ["a|b"]],
    ["a\\|b|b", ["a|b", "b"]],
    ["a|a", ["a"]],
  ])("[=%s] keeps what equals any, and != keeps the rest", (list, kept) => {
    expect(get(values, `[=${list}]`)).toEqual(kept);
    expect(get(values, `[==${list}]`)).toEqual(kept);
    expect(get(values, `[!=${list}]`)).toEqual(values.filter((value) => !kept.includes(value)));
  });
});

describe("a * in the keys", () => {
  test.each([
    ["tags.*=b", [2]],
    ["tags.*!=a", [3, 4]],
    ["tags.*=b|a", [1, 2]],
    ["tags.*!=b|c", [1, 3, 4]],
    ["by.*.name=Eve", [2]],
    ["by.*.*=Eve", [2]],
    ["scores.*>2", [2]],
    ["*=live", [2]],
    ["status.*=l", []],
    // A missing key after the `*` is a missing value, but a missing list has no values.
    ["by.*.name=null", [1]],
    ["tags.*=null", []],
    ["tags.*!=null", [1, 2, 3, 4]],
  ])("[%s]", (filter, ids) => expect(get(createPosts(), `[${filter}].id`)).toEqual(ids));

  test("looks into Sets and Maps", () => {
    const rows = [{ tags: new Set(["a"]) }, { tags: new Map([["k", "a"]]) }, { tags: new Map([["a", "k"]]) }];
    expect(get(rows, "[tags.*=a]")).toEqual(rows.slice(0, 2));
  });

  test("is a plain key when it is escaped", () =>
    expect(get([{ "*": 1 }, { a: 1 }], "[\\*=1]")).toEqual([{ "*": 1 }]));

  test("counts towards the limit on steps", () => {
    const cycle = [];
    cycle.push(cycle);
    expect(get(cycle, `[${"*.".repeat(900)}length=1]`)).toHaveLength(1);
    expect(failure(() => get(cycle, `[${"*.".repeat(30_000)}length=1]`)).code).toBe("limit");
  });
});

test.each([
  ["[id>1|2]", "] or a quoted value"],
  ["[id=1|]", "a value"],
  ["[id=|1]", "a value"],
  ["[id=1||id=2]", "[x=1|2] or where"],
  ["[id=1|status=live]", "[x=1|2] or where"],
  ["[id=1,2]", "[x=1|2] or where"],
  ["[tags.**=a]", "a filter such as"],
  ["[tags[]=a]", "a filter such as"],
  ["[tags[*]=a]", "a filter such as"],
  ["[tags*=a]", "a filter such as"],
  ["[tags.*=*]", "a value"],
])("%s is malformed", (path, advice) =>
  expect(failure(() => get([], path))).toMatchObject({
    code: "syntax",
    message: expect.stringContaining(advice),
  }),
);

test.each(["[status=live|deleted]", "[tags.*=b]", "[ by.*.name = 'Eve' | Bob ]"])(
  "every function takes %s",
  (filter) => {
    const posts = createPosts();
    const rest = posts.filter(({ id }) => id !== 2);
    const id = `${filter}.id`;
    expect([first(posts, id), has(posts, id), entries(posts, id)]).toEqual([2, true, [["1.id", 2]]]);
    expect([get({ posts }, `**${id}`), createIndex(posts).get(id), at(posts).$at(id).$get()]).toEqual([
      [2],
      [2],
      [2],
    ]);
    expect(pick(posts, [id])).toEqual([{ id: 2 }]);
    for (const changed of [setIn(posts, id, 0), set(createPosts(), id, 0), mapIn(posts, id, () => 0)])
      expect(get(changed, "*.id")).toEqual([1, 0, 3, 4]);
    for (const left of [omit(posts, [filter]), removeIn(posts, `**${filter}`), remove(createPosts(), filter)])
      expect(left).toEqual(rest);
    expect(pathOf().posts.$at(filter).id.$path).toBe(`posts${id}`);
  },
);
