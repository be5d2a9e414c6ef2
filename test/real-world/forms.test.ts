// One sign-up form, sent to real servers on a loopback port and parsed in each framework's own way.
import { once } from "node:events";
import http from "node:http";
import { getRequestListener } from "@hono/node-server";
import { type } from "arktype";
import express from "express";
import { Window } from "happy-dom";
import { Hono } from "hono";
import { JSDOM } from "jsdom";
import { fromForm, optional, PathError } from "keytrail";
import multer from "multer";
import * as v from "valibot";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { z } from "zod";
import { failure } from "../support.js";

const schemas = {
  zod: {
    mail: z.email("Not an address"),
    age: z.coerce.number().default(18),
    roles: z.array(z.string()).min(1, "Pick a role"),
  },
  valibot: {
    mail: v.pipe(v.string(), v.email("Not an address")),
    age: v.optional(v.pipe(v.string(), v.transform(Number)), "18"),
    roles: v.pipe(v.array(v.string()), v.minLength(1, "Pick a role")),
  },
  arktype: {
    mail: type("string.email").configure({ message: "Not an address" }),
    age: type("string.numeric.parse | undefined").pipe((age) => age ?? 18),
    roles: type("string[]").atLeastLength({ rule: 1, meta: { message: "Pick a role" } }),
  },
};

function answer(fields, library: string) {
  const { mail, age, roles } = schemas[library];
  const shape = {
    user: { mail, age, tags: [String] },
    roles,
    prefs: { news: Boolean, ads: Boolean },
    home: optional({ city: String, zip: Number }),
    rows: [{ qty: optional(Number), done: Boolean }],
    photo: optional(z.file()),
  };
  try {
    return { data: fromForm(fields, shape) };
  } catch (error) {
    return error instanceof PathError && error.code === "shape"
      ? { issues: error.issues }
      : { crash: `${error}` };
  }
}

const expressWith = (parser) =>
  express().post("/:library", parser, (request, response) =>
    response.json(answer(request.body, request.params.library)),
  );

const honoWith = (parse) =>
  getRequestListener(
    new Hono().post("/:library", async (context) =>
      context.json(answer(await parse(context.req), context.req.param("library"))),
    ).fetch,
    { overrideGlobalObjects: false },
  );

const urlEncoded = (text: string) => new URLSearchParams(text);

function multipart(text: string) {
  const form = new FormData();
  for (const [name, value] of urlEncoded(text)) form.append(name, value);
  form.append("photo", new File([], ""));
  return form;
}

const brackets = (text: string) => text;
const dots = (text: string) => text.replace(/\[([a-z]+)]/g, ".$1");

const GOOD =
  "user[mail]=ada@example.com&user[age]=&user[tags][]=x&roles=admin&prefs[news]=true&prefs[news]=false" +
  "&home[city]=&home[zip]=&rows[0][id]=1&rows[2][id]=2&rows[2][done]=on&rows[2][qty]=3&csrf=token";
const BAD = "user[mail]=ada&home[city]=Oslo&home[zip]=&rows[0][qty]=1&rows[1][qty]=many";

describe.each([
  ["express, extended", expressWith(express.urlencoded({ extended: true })), urlEncoded, brackets],
  ["express, simple", expressWith(express.urlencoded({ extended: false })), urlEncoded, brackets],
  ["multer", expressWith(multer().any()), multipart, brackets],
  ["hono's formData", honoWith((request) => request.formData()), multipart, brackets],
  ["hono's parseBody", honoWith((request) => request.parseBody({ all: true })), urlEncoded, brackets],
  [
    "hono's parseBody with dots",
    honoWith((request) => request.parseBody({ all: true, dot: true })),
    multipart,
    dots,
  ],
])("%s", (_name, listener, encode, spell) => {
  const server = http.createServer(listener);
  beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
  afterAll(() => once(server.close(), "close"));

  async function post(library: string, text: string) {
    const address = `http://127.0.0.1:${server.address().port}/${library}`;
    return (await fetch(address, { method: "POST", body: encode(spell(text)) })).json();
  }

  describe.each(Object.keys(schemas))("and %s", (library) => {
    test("reads a good form", async () =>
      expect(await post(library, GOOD)).toEqual({
        data: {
          user: { mail: "ada@example.com", age: 18, tags: ["x"] },
          roles: ["admin"],
          prefs: { news: true, ads: false },
          rows: [{ done: false }, { qty: 3, done: true }],
        },
      }));

    test("gives a message for each bad field", async () =>
      expect(await post(library, BAD)).toEqual({
        issues: [
          { at: "user.mail", message: "Not an address" },
          { at: "roles", message: "Pick a role" },
          { at: "home.zip", message: "Expected a number at home.zip, but it is empty" },
          { at: "rows.1.qty", message: "Expected a number at rows.1.qty, but it is a string" },
        ],
      }));

    test("keeps the order of many rows", async () => {
      const quantities = Array.from({ length: 150 }, (_, row) => row);
      const rows = quantities.map((row) => `rows[${row}][qty]=${row}`).join("&");
      const { data } = await post(library, `user[mail]=ada@example.com&roles=a&roles=b&${rows}`);
      expect(data.rows.map(({ qty }) => qty)).toEqual(quantities);
    });
  });
});

test("hono's own request is refused with advice", async () => {
  const app = new Hono().get("/", (context) =>
    context.text(failure(() => fromForm(context.req, {})).message),
  );
  expect(await (await app.request("/")).text()).toContain("formData()");
});

describe.each([
  ["jsdom", () => new JSDOM().window],
  ["happy-dom", () => new Window()],
])("a form in %s", (_name, createWindow) => {
  const window = createWindow();
  window.document.body.innerHTML =
    '<form><input name="name" value="Ada"><input name="photo" type="file"></form>';
  const form = window.document.querySelector("form");
  afterAll(() => window.close());

  test("has no file where none was chosen", () =>
    expect(fromForm(new window.FormData(form), z.unknown())).toStrictEqual({ name: "Ada" }));

  test("is refused as an element", () =>
    expect(failure(() => fromForm(form, { name: String })).message).toContain("new FormData(form)"));
});
