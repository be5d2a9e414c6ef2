import { update, updateIn } from "keytrail";
import { expect, test } from "vitest";

const T = "set-cookie";

const PAIRS = [
  ["a", "1"],
  [T, "x"],
  [T, "y"],
  ["z", "2"],
];

test("an update keeps the keys that lie between the values of a repeated key", () => {
  const url = new URL("https://example.com/?t=a&T=1&t=b&z=2");
  expect(update(url, "searchParams.t", (value) => value.toUpperCase()).search).toBe("?t=A&T=1&t=B&z=2");
  const headers = new Headers(PAIRS);
  expect(updateIn(headers, "Set-Cookie", (cookie) => `${cookie}; Secure`).getSetCookie()).toEqual([
    "x; Secure",
    "y; Secure",
  ]);
});
