import { getOrThrow, PathError, pathOf } from "keytrail";
import { expect, test, vi } from "vitest";
import { failure } from "./support.js";

// A bundle may hold two copies of keytrail.
vi.resetModules();
const other = await import("keytrail");

test("the other copy has a class of its own", () => expect(other.PathError).not.toBe(PathError));

test("instanceof PathError accepts the errors of both copies, and nothing else", () => {
  const error = failure(() => other.getOrThrow({}, "a"));
  const lookalikes = [new Error(), { ...error }, JSON.parse(JSON.stringify(error)), PathError.prototype];
  for (const value of [...lookalikes, pathOf(), Object.create(null), null, undefined, "text"])
    expect(value instanceof PathError).toBe(false);
});

test("instanceof a subclass of PathError accepts only that subclass", () => {
  class HttpError extends PathError {}
  const error = new HttpError("missing", "No page", { path: "" });
  expect([error instanceof HttpError, error instanceof other.PathError]).toEqual([true, true]);
  expect(failure(() => getOrThrow({}, "a")) instanceof HttpError).toBe(false);
});
