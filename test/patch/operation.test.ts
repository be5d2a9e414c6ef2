import { patchIn } from "keytrail";
import { expect, test } from "vitest";
import { failure } from "../support.js";

test.each(
  [
    null,
    [],
    { op: "add", path: "/x" },
    { op: "toString", path: "" },
    { op: "remove", path: ["a"] },
    { op: "remove", path: "a" },
    { op: "remove", path: "/~2" },
    { op: "copy", path: "/x" },
    { op: "move", from: "/a", path: "/a/b/c" },
    { op: "move", from: "", path: "/a" },
  ].map((operation) => [operation]),
)("refuses the malformed %j, and tells its position", (operation) => {
  const error = failure(() => patchIn({ a: { b: {} } }, [{ op: "add", path: "/a/c", value: 1 }, operation]));
  expect([error.code, error.message]).toEqual(["syntax", expect.stringContaining("operation 1 ")]);
});
