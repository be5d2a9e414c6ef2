import { runInNewContext } from "node:vm";
import { get, removeIn } from "keytrail";
import { expect, test } from "vitest";

test("an Error is no value object, nor is an instance whose toJSON gives undefined", () => {
  class Hidden {
    password = "x";
    toJSON() {}
  }
  const withJson = (error) => Object.assign(error, { password: "x", toJSON: () => "failed" });
  const data = [new Hidden(), withJson(new TypeError("a")), withJson(runInNewContext('new Error("a")'))];
  expect(get(data, "**.password")).toEqual(["x", "x", "x"]);
  expect(get(removeIn(data, "**.password"), "*.password")).toEqual([undefined, undefined, undefined]);
});
