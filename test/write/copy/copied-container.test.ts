import { setIn } from "keytrail";
import { expect, test } from "vitest";
import { failure } from "../../support.js";

test("refuses to copy a Set", () =>
  expect(failure(() => setIn({ all: new Set([{ n: 1 }]) }, "all.*.n", 2))).toMatchObject({
    code: "blocked",
    at: "all",
  }));
