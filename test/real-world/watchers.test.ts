import { produce } from "immer";
import { entries, get, insert, insertIn, pathOf, remove, removeIn, set, setIn } from "keytrail";
import { autorun, configure, isObservable, isObservableProp, observable } from "mobx";
import mongoose from "mongoose";
import { proxy, snapshot } from "valtio/vanilla";
import { describe, expect, test } from "vitest";
import { isReactive, reactive, ref, watchSyncEffect } from "vue";
import { failure } from "../support.js";

configure({ enforceActions: "never" });

const Post = mongoose.model("Post", new mongoose.Schema({ tags: [String], notes: [{ text: String }] }));

test.each([
  ["tags.0", ["b", "c"]],
  ["tags.-1", ["a", "b"]],
  ["tags.*", []],
])("Mongoose records the removal of %s", (path, tags) => {
  const post = remove(Post.hydrate({ tags: ["a", "b", "c"], notes: [] }), path);
  expect(JSON.stringify(post.$getChanges().$set)).toBe(JSON.stringify({ tags }));
});

test("Mongoose records a write to subdocuments", () => {
  const post = set(Post.hydrate({ notes: [{ text: "a" }, { text: "b" }] }), "notes.*.text", "x");
  expect(post.$getChanges().$set).toMatchObject({ "notes.0.text": "x", "notes.1.text": "x" });
});

const frameworks = [
  ["MobX", observable, autorun],
  ["Vue", reactive, watchSyncEffect],
];

test.each(frameworks)("a %s watcher sees no half-shifted list", (_name, make, watch) => {
  const store = make({ list: [1, 2, 3, 4] });
  const seen = [];
  watch(() => seen.push(store.list.join("")));
  remove(store, "list.1");
  expect(seen).toEqual(["1234", "134"]);
});

test.each(frameworks)(
  "a key that %s watches is still watched after a refused removal",
  (_name, make, watch) => {
    const row = make({ x: 1, y: 2 });
    let seen: unknown;
    watch(() => {
      seen = JSON.stringify(row);
    });
    failure(() => remove([row, new Proxy({ x: 1 }, { deleteProperty: () => false })], "*.x"));
    expect(seen).toBe('{"x":1,"y":2}');
    row.x = 3;
    row.y = 4;
    expect(seen).toBe('{"x":3,"y":4}');
  },
);

test("a copy of a watched object is plain, and leaves the store as it was", () => {
  const create = () => ({ user: { name: "Ada", tags: ["a", "b"] } });
  for (const store of [
    observable(create()),
    reactive(create()),
    proxy(create()),
    snapshot(proxy(create())),
  ]) {
    const copy = removeIn(setIn(store, "user.name", "Eve"), "user.tags.0");
    expect(copy).toEqual({ user: { name: "Eve", tags: ["b"] } });
    expect([isObservable(copy), isReactive(copy), isObservableProp(copy.user, "name")]).toEqual([
      false,
      false,
      false,
    ]);
    expect(JSON.stringify(store)).toBe(JSON.stringify(create()));
  }
});

test("Vue can hold a recorded path", () => {
  const path = pathOf().a;
  expect(get({ a: 1 }, ref(path).value)).toBe(1);
  expect(get({ a: 1 }, reactive({ columns: [path] }).columns[0])).toBe(1);
  expect(get({ __v_raw: 2 }, pathOf().$at("__v_raw"))).toBe(2);
});

test("Mongoose records an insert, and casts its item", () => {
  const post = insert(insert(Post.hydrate({ tags: ["a"], notes: [] }), "tags", 1, 0), "notes", { text: "n" });
  expect(JSON.parse(JSON.stringify(post.$getChanges().$set))).toMatchObject({
    tags: ["1", "a"],
    notes: [{ text: "n" }],
  });
});

test.each(frameworks)("a %s watcher sees an insert once, and a copy not at all", (_name, make, watch) => {
  const store = make({ list: [1, 3] });
  const seen = [];
  watch(() => seen.push(store.list.join("")));
  expect(insertIn(insert(store, "list", 2, 1), "list", 4).list).toEqual([1, 2, 3, 4]);
  expect(seen).toEqual(["13", "123"]);
});

test("an insert into an immer draft is recorded", () => {
  const before = { rows: [{ tags: ["a"] }, {}] };
  expect(produce(before, (draft) => void insert(draft, "rows.*.tags", "b", 0))).toEqual({
    rows: [{ tags: ["b", "a"] }, { tags: ["b"] }],
  });
  expect(produce(before, (draft) => void insertIn(draft, "rows.*.tags", "b"))).toBe(before);
});

describe("** goes into the internal fields of a Mongoose document", () => {
  const User = mongoose.model("User", new mongoose.Schema({ name: String, profile: { token: String } }));
  const createUser = () => User.hydrate({ name: "Ada", profile: { token: "t" } });

  test("so a read finds Mongoose's own records too", () => {
    expect(get(createUser(), "**.name")).toContain("init");
    expect(get(createUser().toObject(), "**.name")).toEqual(["Ada"]);
  });

  test("so a write there changes the value, and leaves nothing to save", () => {
    const changed = set(createUser(), "**.token", "new");
    expect([changed.profile.token, changed.$getChanges()]).toEqual(["new", {}]);
    const emptied = remove(createUser(), "**.token");
    expect([emptied.profile.token, emptied.$getChanges()]).toEqual([undefined, {}]);
  });

  test("but a write by the paths that toObject gives is saved", () => {
    const [changed, emptied] = [createUser(), createUser()];
    for (const [path] of entries(changed.toObject(), "**.token")) {
      set(changed, path, "new");
      remove(emptied, path);
    }
    expect(changed.$getChanges()).toEqual({ $set: { "profile.token": "new" } });
    expect(emptied.$getChanges()).toEqual({ $unset: { "profile.token": 1 } });
  });
});

test.each([
  ["does not see a write through ** that starts above it", (user) => set({ user }, "**.n", 2), [1]],
  ["sees a write through ** that starts at its value", (user) => set(user.value, "**.n", 2), [1, 2]],
  ["sees a write through ** in a reactive object", (user) => set(reactive({ user }), "**.n", 2), [1, 2]],
])("the watcher of a Vue ref %s", (_name, write, expected) => {
  const user = ref({ n: 1 });
  const seen = [];
  watchSyncEffect(() => seen.push(user.value.n));
  write(user);
  expect([user.value.n, seen]).toEqual([2, expected]);
});
