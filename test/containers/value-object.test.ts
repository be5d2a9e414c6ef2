import { runInNewContext } from "node:vm";
import { get, removeIn, where } from "keytrail";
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

class Serialised {
  constructor(readonly json: unknown) {}
  toJSON() {
    return this.json;
  }
}

test.each([
  ["1.5", []],
  ["[1,9)", []],
  ['{"a":1}', ['{"a":1}']],
])("** finds, in an instance whose JSON is %j, %j", (json, found) =>
  expect(get([new Serialised(json)], "**.json")).toEqual(found),
);

test("** finds a value object itself, and a filter after it does not read its fields", () => {
  const data = [new Serialised(1), { json: 1 }];
  expect(get(data, "**")).toEqual([data, ...data, 1]);
  expect(get(data, "**[json=1]")).toEqual([data[1]]);
});

test("where compares Dates and value objects by their JSON, and other objects by identity", () => {
  const rows = [new Date(1), new Serialised(1), new Serialised({}), {}].map((id, n) => ({ id, n }));
  const found = (id) => get(rows, [where({ id }), "n"]);
  const ids = [new Date(1), new Date(2), new Serialised(1), new Serialised(2), new Serialised({}), {}];
  expect(ids.map(found)).toEqual([[0], [], [1], [], [], []]);
});
