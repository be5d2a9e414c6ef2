import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { get, removeIn } from "keytrail";
import { expect, test } from "vitest";

test("** enters an Error's cause and errors, and its copy is an Error", () => {
  const inner = runInNewContext('new Error("inner", { cause: { password: "x", id: 1 } })');
  const error = new AggregateError([inner], "outer");
  const copy = removeIn(error, "**.password");
  expect([get(error, "**.password"), get(error, "*")]).toEqual([["x"], []]);
  expect([copy instanceof AggregateError, copy.message, copy.stack, Object.keys(copy)]).toEqual([
    true,
    "outer",
    error.stack,
    [],
  ]);
  expect(copy.errors[0].cause).toEqual({ id: 1 });
  expect(inspect(copy, { depth: 9 })).not.toContain("password: ");
});
