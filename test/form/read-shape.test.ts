import { fromForm, optional } from "keytrail";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { chain, failure } from "../support.js";
import { query } from "./support.js";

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

describe("a required field that is null", () => {
  test.each([
    [{ rows: [{ n: 1 }, { n: null }] }, { n: Number }, "rows.1.n"],
    [{ "rows[3][n]": null }, { n: Number }, "rows.3.n"],
    [{ rows: [{ n: null }] }, { n: z.coerce.number() }, "rows.0.n"],
    [{ rows: [{ user: { name: null } }] }, { user: { name: String } }, "rows.0.user.name"],
    [{ rows: [{ user: null }] }, { user: { name: String } }, "rows.0.user.name"],
    [{ rows: { n: null } }, { n: Number }, "rows.n"],
  ])("is an issue in a row (%#)", (body, row, at) =>
    expect(failure(() => fromForm(body, { rows: [row] })).issues).toMatchObject([{ at }]),
  );

  test("leaves out an optional object that has nothing else", () => {
    const home = optional({ city: String, floor: z.string().nullable() });
    expect(fromForm({ home: { city: null, floor: null } }, { home })).toStrictEqual({});
    expect(
      fromForm({ a: { b: { n: null } } }, { a: optional({ b: optional({ n: Number }) }) }),
    ).toStrictEqual({});
  });
});

describe("a body of any depth", () => {
  test("is a limit error that states the limit", () => {
    const link = {};
    link.next = optional(link);
    const error = failure(() =>
      fromForm(
        chain(2000, (next) => ({ next }), {}),
        link,
      ),
    );
    expect(error).toMatchObject({ code: "limit", message: expect.stringContaining("100 parts") });
  });

  test("is a limit error for a shape that has no end", () => {
    const [list, object] = [[], {}];
    list.push(list);
    Object.assign(object, { left: object, right: object });
    for (const a of [list, object]) expect(failure(() => fromForm({ a: "x" }, { a })).code).toBe("limit");
  });
});

test("a blank does not hide the fields of an optional list", () =>
  expect(fromForm(query("a=&a[n]=1"), { a: optional([{ n: Number }]) })).toEqual({ a: [{ n: 1 }] }));
