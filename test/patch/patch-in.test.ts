import { createRequire } from "node:module";
import { patchIn } from "keytrail";
import { describe, expect, test } from "vitest";
import { deepFreeze, failure } from "../support.js";

const require = createRequire(import.meta.url);
const suite = ["tests", "spec_tests"].flatMap((name) => require(`json-patch-test-suite/${name}.json`));
const enabled = suite.filter(({ disabled, patch }) => patch && !disabled);

describe("json-patch-test-suite", () => {
  test("has its cases", () => expect(enabled.length).toBeGreaterThan(80));

  test.each(enabled)("%#: $comment", ({ doc, patch, expected, error }) => {
    const apply = () => patchIn(deepFreeze(doc), deepFreeze(patch));
    if (error) failure(apply);
    else expect(apply()).toStrictEqual(expected ?? doc);
  });
});

const data = deepFreeze({ list: [1, 2], a: { b: { n: 1 } }, none: undefined, text: "secret" });

test.each([
  ...["-1", "01", "length", "2", "-", "1e0"].map((token) => [
    { op: "remove", path: `/list/${token}` },
    "missing",
  ]),
  ...["/list/3", "/list/-1", "/list/x", "/gone/a", "/text/a", "/list/-/a", "/constructor/prototype/x"].map(
    (path) => [{ op: "add", path, value: 1 }, "missing"],
  ),
  ...["/toString", "/gone", "/none/a"].map((path) => [{ op: "replace", path, value: 1 }, "missing"]),
  [{ op: "copy", from: "/constructor", path: "/x" }, "missing"],
  [{ op: "move", from: "/gone", path: "/gone" }, "missing"],
  [{ op: "test", path: "/text", value: "other" }, "blocked"],
  [{ op: "test", path: "/list", value: { 0: 1, 1: 2 } }, "blocked"],
  [{ op: "add", path: "/__proto__/x", value: 1 }, "unsafe"],
  [{ op: "copy", from: "/a/__proto__", path: "/x" }, "unsafe"],
])("refuses %j, and tells its position", (operation, code) => {
  const error = failure(() => patchIn(data, [{ op: "add", path: "/a/c", value: 1 }, operation]));
  expect([error.code, error.message]).toEqual([code, expect.stringContaining("operation 1 ")]);
  expect(error.message).not.toContain("secret");
});

test("takes only a list of operations", () =>
  expect(failure(() => patchIn({}, { op: "remove", path: "" })).code).toBe("syntax"));

test("the root can be removed, and a failed test of it says so", () => {
  expect(patchIn(data, [{ op: "remove", path: "" }])).toBeUndefined();
  expect(failure(() => patchIn(data, [{ op: "test", path: "", value: 1 }])).message).toContain("at the root");
});

test("an error from a getter is passed on unchanged", () => {
  const broken = {
    get a() {
      throw new RangeError("from the getter");
    },
  };
  expect(() => patchIn(broken, [{ op: "remove", path: "/a" }])).toThrow(new RangeError("from the getter"));
});
