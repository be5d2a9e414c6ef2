// What fromForm takes as a form, and how it reads checkboxes, rows and files.
import { IncomingMessage } from "node:http";
import { Socket } from "node:net";
import { fromForm, optional } from "keytrail";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure } from "../support.js";

const query = (text: string) => new URLSearchParams(text);
const bare = (fields: object) => Object.assign(Object.create(null), fields);

describe("a parsed body", () => {
  test.each([
    [{ prefs: { news: "on" } }, { prefs: { news: Boolean } }, { prefs: { news: true } }],
    [
      bare({ home: bare({ city: "Oslo" }) }),
      { home: optional({ city: String }) },
      { home: { city: "Oslo" } },
    ],
    [{ rows: [{ qty: "2" }, { qty: 3 }] }, { rows: [{ qty: Number }] }, { rows: [{ qty: 2 }, { qty: 3 }] }],
    [
      { rows: { 30: { qty: "2" }, 4: { qty: "1" } } },
      { rows: [{ qty: Number }] },
      { rows: [{ qty: 1 }, { qty: 2 }] },
    ],
    [
      { rows: [{}, { done: true }] },
      { rows: [{ done: Boolean }] },
      { rows: [{ done: false }, { done: true }] },
    ],
    [{ rows: ["", { done: "on" }] }, { rows: [{ done: Boolean }] }, { rows: [{ done: true }] }],
    [{ grid: [["1", "2"], [], ["3"]] }, { grid: [[Number]] }, { grid: [[1, 2], [], [3]] }],
    [
      { "a[b]": { c: "1" }, "a.d": "2" },
      { a: { b: { c: Number }, d: Number } },
      { a: { b: { c: 1 }, d: 2 } },
    ],
    [{ a: { "b.c": "1", "tags[]": ["x"] } }, { a: z.unknown() }, { a: { "b.c": "1", tags: ["x"] } }],
    [{ a: { b: null, c: [null] } }, { a: { b: optional(z.string()), c: [String] } }, { a: { c: [] } }],
    [{ a: { b: null, c: [1, null], d: {} }, e: null }, z.unknown(), { a: { b: null, c: [1, null], d: {} } }],
    [{ a: { when: new Date(0) } }, { a: { when: z.date() } }, { a: { when: new Date(0) } }],
    [{ a: Object.assign([], { 1: "on" }) }, { a: { 0: Boolean, 1: Boolean } }, { a: { 0: false, 1: true } }],
    [{ a: ["x", "y"] }, { a: { 1: optional(String) } }, { a: { 1: "y" } }],
    [{ a: [null, "y"] }, { "a.1": String }, { "a.1": "y" }],
    [[["rows[]", { qty: "1" }]], { rows: [{ qty: Number }] }, { rows: [{ qty: 1 }] }],
  ])("is read as the names that it spells (%#)", (body, shape, result) =>
    expect(fromForm(body, shape)).toStrictEqual(result),
  );

  test("keeps the row numbers of a sparse array, however large", () => {
    const rows = Object.assign([], { 4000000000: { qty: "many" } });
    expect(failure(() => fromForm({ rows }, { rows: [{ qty: Number }] })).at).toBe("rows.4000000000.qty");
  });

  test("gives a bad item of an array its number, unless the name ends in []", () => {
    expect(failure(() => fromForm({ n: ["1", "x"] }, { n: [Number] })).at).toBe("n.1");
    expect(failure(() => fromForm({ "n[]": ["1", "x"] }, { n: [Number] })).at).toBe("n");
  });

  test("that contains itself is a limit error", () => {
    const body = {};
    Object.assign(body, { a: body, b: body });
    expect(failure(() => fromForm(body, z.unknown()))).toMatchObject({ code: "limit", issues: [] });
  });

  test("reaches no prototype", () => {
    const text = '{"a":{"__proto__":{"x":"1"}}}';
    expect(JSON.stringify(fromForm(JSON.parse(text), z.unknown()))).toBe(text);
    expect({}.x).toBeUndefined();
  });
});

describe("what only holds a form", () => {
  test.each([
    [new URL("https://example.com/?q=a"), "url.searchParams"],
    [new Request("https://example.com/"), "request.formData()"],
    [new Response(""), "request.formData()"],
    [Promise.resolve(query("q=a")), "Await it"],
    [new IncomingMessage(new Socket()), "`body`"],
  ])("is refused with advice (%#)", (source, advice) => {
    const error = failure(() => fromForm(source, { q: optional(String) }));
    expect(error).toMatchObject({ code: "syntax", message: expect.stringContaining(advice), issues: [] });
  });

  test("is not confused with fields of the same names", () => {
    const body = JSON.parse('{"then":"a","formData":"b","href":"c","searchParams":{"q":"d"}}');
    expect(fromForm(body, z.unknown())).toEqual(body);
  });
});

test.each([
  ["keep=true&keep=false", true],
  ["keep=0&keep=1", true],
  ["keep=false&keep=false", false],
])("the checkbox %s is %s", (text, keep) =>
  expect(fromForm(query(text), { keep: Boolean })).toEqual({ keep }),
);

test.each([
  ["rows[0][id]=1&rows[1][id]=2&rows[1][done]=on", [{ done: Boolean }], [{ done: false }, { done: true }]],
  ["rows[1][a]=on", [Boolean], []],
  ["rows[0]=0&rows[1][b]=x", [optional(Number)], [0]],
  ["rows[0][0][id]=1", [[{ done: Boolean }]], [[{ done: false }]]],
  ["rows[0][id]=1", optional([{ done: Boolean }]), [{ done: false }]],
  ["rows[0][id]=1&rows[1][qty]=2", [{ qty: Number }], [{ qty: 2 }]],
  ["rows[0][id]=1&rows[1][qty]=2", [optional({ qty: Number })], [undefined, { qty: 2 }]],
  ["rows[0][subs][0][id]=1", [{ qty: Number, subs: [{ done: Boolean }] }], []],
  [
    "rows[0]name=Ada&rows[1]tags[0]=a",
    [{ name: optional(String), tags: [String] }],
    [{ name: "Ada", tags: [] }, { tags: ["a"] }],
  ],
  ["rows[1]a=3&rows[0]a=1&rows[1]a=4&rows[0]a=2", [{ a: [Number] }], [{ a: [1, 2] }, { a: [3, 4] }]],
])("reads the rows of %s (%#)", (text, shape, rows) =>
  expect(fromForm(query(text), { rows: shape })).toStrictEqual({ rows }),
);

test("a row whose key is also a property of the item is not lost", () => {
  const shape = { rows: [{ qty: optional(Number), home: optional({ city: String }) }] };
  for (const text of ["rows[qty][qty]=1", "rows[home][qty]=1"])
    expect(failure(() => fromForm(query(text), shape)).message).toContain("row without a number");
});

describe("an optional object", () => {
  const shape = { home: optional({ city: String, zip: Number }) };

  test("is missing if its blanks would be an error", () =>
    expect(fromForm(query("home[city]=&home[zip]=+&home[id]=7"), shape)).toStrictEqual({}));

  test("takes the hidden value of an unticked box for a blank", () => {
    const withBox = { a: optional({ n: Number, b: Boolean }) };
    expect(fromForm(query("a[n]=&a[b]=0"), withBox)).toStrictEqual({});
    expect(fromForm(query("a[n]=1&a[b]=0"), withBox)).toEqual({ a: { n: 1, b: false } });
    expect(failure(() => fromForm(query("a[n]=&a[b]=0&a[b]=1"), withBox)).at).toBe("a.n");
  });

  test("stays if its blanks fit", () =>
    expect(fromForm(query("home[city]="), { home: optional({ city: String }) })).toEqual({
      home: { city: "" },
    }));

  test("is checked once any field is filled", () =>
    expect(failure(() => fromForm(query("home[city]=Oslo&home[zip]="), shape)).at).toBe("home.zip"));

  test("is checked even if more blanks than the issues can hold come first", () => {
    const fields = Array.from({ length: 200 }, (_, row) => [`a.rows.${row}.n`, row < 199 ? "" : "1"]);
    expect(failure(() => fromForm(fields, { a: optional({ rows: [{ n: Number }] }) })).at).toBe("a.rows.0.n");
  });
});

describe("a file input that was left alone", () => {
  test.each(["", "undefined", "blob"])("is missing under the name %j", (name) => {
    const photo = new File([], name, { type: "application/octet-stream" });
    const shape = { photo: optional(z.file()), more: [z.file()], user: { photo: z.file().optional() } };
    expect(fromForm({ photo, more: [photo], user: { photo } }, shape)).toStrictEqual({ more: [], user: {} });
  });

  test("differs from a file with content and the same name", () => {
    const photo = new File(["x"], "undefined");
    expect(fromForm({ photo }, { photo: z.file() }).photo).toBe(photo);
  });

  test("still shows that its row exists", () => {
    const fields = { "rows[0][photo]": new File([], ""), "rows[1][done]": "on" };
    expect(fromForm(fields, { rows: [{ done: Boolean }] }).rows).toEqual([{ done: false }, { done: true }]);
  });
});

describe("a shape that contains itself", () => {
  test("reads a tree", () => {
    const tree = { name: String, kids: [] };
    tree.kids.push(tree);
    expect(fromForm(query("name=a&kids.0.name=b&kids.0.kids.3.name=c"), tree)).toEqual({
      name: "a",
      kids: [{ name: "b", kids: [{ name: "c", kids: [] }] }],
    });
  });

  test.each(["kids.", "kids.0.", "kids.kids.0.", "kids[]."])(
    "does work in step with a name of many %s",
    (part) => {
      let validations = 0;
      const counter = z.unknown().refine(() => ++validations < 1000);
      const tree = { counter, kids: [] };
      tree.kids.push(tree);
      expect(fromForm([[`${part.repeat(33)}zzz`, "1"]], tree).kids.length).toBeLessThan(2);
      expect(validations).toBeLessThan(200);
    },
  );
});
