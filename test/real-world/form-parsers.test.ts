// What the manual says that each framework's parser keeps or loses.
import { once } from "node:events";
import express from "express";
import { Hono } from "hono";
import { fromForm } from "keytrail";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure } from "../support.js";

const post = (text: string) => ({ method: "POST", body: new URLSearchParams(text) });

async function parsedByHono(text: string, options?: object) {
  const app = new Hono().post("/", async (context) => context.json(await context.req.parseBody(options)));
  return (await app.request("/", post(text))).json();
}

async function parsedByExpress(text: string, extended: boolean) {
  const app = express().post("/", express.urlencoded({ extended }), (request, response) =>
    response.json(request.body),
  );
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    return await (await fetch(`http://127.0.0.1:${server.address().port}/`, post(text))).json();
  } finally {
    await once(server.close(), "close");
  }
}

describe("Hono's parseBody", () => {
  const shape = { tags: [String] };

  test("keeps only the last value of a repeated name", async () =>
    expect(fromForm(await parsedByHono("tags=a&tags=b"), shape).tags).toEqual(["b"]));

  test("keeps them all with `all: true`, or if the name ends in []", async () => {
    expect(fromForm(await parsedByHono("tags=a&tags=b", { all: true }), shape).tags).toEqual(["a", "b"]);
    expect(fromForm(await parsedByHono("tags[]=a&tags[]=b"), shape).tags).toEqual(["a", "b"]);
  });

  test("leaves brackets in a key, which an object schema still reads", async () => {
    const body = await parsedByHono("user.tags[]=a", { dot: true });
    expect(body).toEqual({ user: { "tags[]": ["a"] } });
    const user = z.object({ tags: z.array(z.string()).default([]) });
    expect(fromForm(body, { user })).toEqual({ user: { tags: ["a"] } });
  });
});

describe("Express", () => {
  test("drops the text after a bracket only with the extended parser", async () => {
    const shape = { rows: [{ qty: Number }] };
    const extended = await parsedByExpress("rows[0].qty=1", true);
    expect(extended).toEqual({ rows: ["1"] });
    expect(failure(() => fromForm(extended, shape)).at).toBe("rows");
    expect(fromForm(await parsedByExpress("rows[0].qty=1", false), shape)).toEqual({ rows: [{ qty: 1 }] });
  });

  test("changes small numbers only with the extended parser", async () => {
    const shape = { days: z.record(z.string(), z.string()) };
    expect(fromForm(await parsedByExpress("days[3]=x", true), shape).days).toEqual({ 0: "x" });
    expect(fromForm(await parsedByExpress("days[3]=x", false), shape).days).toEqual({ 3: "x" });
  });

  test.each([true, false])("passes on a Rails multi-select (extended: %s)", async (extended) => {
    const body = await parsedByExpress("post[ids][]=&post[ids][]=1&post[ids][]=2", extended);
    for (const ids of [[Number], z.array(z.coerce.number())]) {
      expect(fromForm(body, { post: { ids } })).toEqual({ post: { ids: [1, 2] } });
    }
  });
});
