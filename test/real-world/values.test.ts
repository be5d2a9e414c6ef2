import { ObjectId } from "bson";
import { Decimal } from "decimal.js";
import { Window } from "happy-dom";
import {
  createIndex,
  diff,
  fromForm,
  get,
  omit,
  remove,
  removeIn,
  set,
  setIn,
  updateIn,
  where,
} from "keytrail";
import { DateTime } from "luxon";
import { makeAutoObservable } from "mobx";
import mongoose from "mongoose";
import { describe, expect, test } from "vitest";
import { failure } from "../support.js";

class Range {
  constructor(readonly from: number) {}
  toJSON() {
    return `[${this.from},9)`;
  }
}

const makers = {
  Decimal: (n: number) => new Decimal(`${n}.5`),
  Luxon: (n: number) => DateTime.utc(2020 + n),
  ObjectId: (n: number) => new ObjectId(`${n}`.repeat(24)),
  "a range, whose text only starts like JSON": (n: number) => new Range(n),
};

describe.each(Object.entries(makers))("a value object: %s", (_name, make) => {
  test("is one value to ** and paths", () => {
    const value = make(1);
    const data = { value, n: 1, none: null };
    const [key] = Object.keys(value);
    expect(get(data, "**").slice(1)).toEqual([value, 1, null]);
    expect([get(data, `**.${key}`), get(data, "**.*").length]).toEqual([[], 1]);
    expect(updateIn(removeIn(data, "**[=null]"), "**[>0]", (n) => n + 1)).toEqual({
      value: expect.toSatisfy((same) => same === value),
      n: 2,
    });
    expect(createIndex(data).paths()).toEqual(["value", "n", "none"]);
  });

  test("is entered by a key and by *", () => {
    const value = make(1);
    const [key] = Object.keys(value).filter((name) => value[name] !== undefined);
    expect([get(value, [key]), get(value, "*")[0]]).toEqual([value[key], value[key]]);
  });

  test("equals one of its class with the same JSON", () => {
    const rows = [1, 2].map((n) => ({ n, id: make(n) }));
    expect(get(rows, [where({ id: make(2) }), "n"])).toEqual([2]);
    expect(get(rows, [where({ id: make(2).toJSON() }), "n"])).toEqual([]);
    expect([diff(make(1), make(1)).length, diff([make(1)], [make(2)])[0].path]).toEqual([0, "/0"]);
  });
});

test("a filter after ** does not look into a value object", () => {
  const data = [new Decimal(1), { s: 1 }];
  expect([get(data, "**[s=1]"), get(data, "**")[1]]).toEqual([[{ s: 1 }], data[0]]);
});

test("what gives an object, or its JSON text, or throws, is no value object", () => {
  for (const toJSON of [() => ({}), () => '{"a":1}', () => expect.unreachable()]) {
    const instance = Object.assign(Object.create({ toJSON }), { constructor: Date, token: 1 });
    expect(get([instance], "**.token")).toEqual([1]);
  }
});

test("where compares Dates, takes a where for a field, and other objects by identity", () => {
  const by = { name: "Ada" };
  const posts = [
    { id: 1, at: new Date(0), by },
    { id: 2, at: new Date(1), by: null },
  ];
  const ids = (fields) => get(posts, [where(fields), "id"]);
  expect(
    [
      { at: new Date(1) },
      { by: where({ name: "Ada" }) },
      { by: where((user) => user.name) },
      { by },
      { by: { ...by } },
    ].map(ids),
  ).toEqual([[2], [1], [1], [1], []]);
});

describe("an owner hears of a removal", () => {
  const User = mongoose.model("User", new mongoose.Schema({ password: String, profile: { token: String } }));
  const user = () => User.hydrate({ password: "x", profile: { token: "t" } });

  test.each(["password", "profile.token"])("Mongoose: %s", (path) => {
    const doc = remove(user(), path);
    expect(Object.keys(doc.$getChanges().$unset)).toEqual([path]);
    expect(set(doc, path, "new").$getChanges()).toEqual({ $set: { [path]: "new" } });
  });

  test("Mongoose keeps a nested path, and all that is in it", () => {
    const doc = user();
    expect(failure(() => remove(doc, "profile")).code).toBe("blocked");
    expect(doc.toObject()).toMatchObject({ password: "x", profile: { token: "t" } });
  });

  test("a copy of a document says to take plain data", () =>
    expect(failure(() => omit(user(), ["password"])).message).toContain("toObject"));

  test("a MobX class", () => {
    const store = remove(
      makeAutoObservable(
        new (class {
          token = "t";
        })(),
      ),
      "token",
    );
    expect([store.token, !!Object.getOwnPropertyDescriptor(store, "token").set]).toEqual([undefined, true]);
  });
});

test("happy-dom's collections, forms and headers are read", async () => {
  const window = new Window();
  const { body } = window.document;
  body.innerHTML =
    '<form id="f" data-n="1" class="c"><select name="s" multiple><option selected>a</option><option>c</option></select><input name="s" value="b"></form>';
  expect(
    [
      "children.0.id",
      "childNodes.0.dataset.n",
      "children.0.elements.0.options.length",
      "children.0.classList.0",
    ].map((path) => get(body, path)),
  ).toEqual(["f", "1", 2, "c"]);
  expect(fromForm(new window.FormData(body.children[0]), { s: [String] })).toEqual({ s: ["a", "b"] });
  expect(get(setIn(new window.Headers({ Accept: "a" }), "accept", "b"), "Accept")).toBe("b");
  await window.happyDOM.close();
});
