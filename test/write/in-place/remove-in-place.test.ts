import { omit, remove } from "keytrail";
import { describe, expect, test } from "vitest";
import { failure } from "../../support.js";

describe("removing what an instance has a setter for", () => {
  class Account {
    heard = [];
    #token = "t";
    get token() {
      return this.#token;
    }
    set token(value) {
      this.heard.push(value);
      this.#token = value;
    }
  }

  test("assigns undefined, and leaves the setter", () => {
    const account = remove(remove(new Account(), "token"), "token");
    account.token = "u";
    expect([account.heard, Object.keys(account)]).toEqual([[undefined, "u"], ["heard"]]);
  });

  test("is blocked and undone if the key still reads a value", () => {
    const [account, link] = [new Account(), new URL("https://me:pw@example.com/")];
    expect(failure(() => remove(link, "password")).code).toBe("blocked");
    expect(failure(() => remove([account, Object.assign(link, { token: 1 })], "*.password")).at).toBe("1");
    failure(() => remove([account, new Proxy({ token: 1 }, { deleteProperty: () => false })], "*.token"));
    expect([link.password, account.token]).toEqual(["pw", "t"]);
  });

  test("deletes the accessor of a plain object, and is refused in a copy with advice", () => {
    expect(
      Object.keys(
        remove(
          {
            get a() {
              return 1;
            },
            set a(_value) {},
          },
          "a",
        ),
      ),
    ).toEqual([]);
    expect(failure(() => omit(new Account(), ["token"])).message).toContain("as plain data");
  });
});

test.each([
  ["a sealed array", Object.seal([1, 2])],
  ["a sealed object", Object.seal({ 0: 1 })],
  ["a fixed length", Object.defineProperty([1, 2], "length", { writable: false })],
  ["a read-only later item", Object.defineProperty([1, 2, 3], 1, { writable: false })],
  ["a Proxy that says no", new Proxy({ 0: 1 }, { deleteProperty: () => false })],
])("%s refuses the whole removal", (_name, last) => {
  const data = [[1, 2], { 0: 1, a: 2 }, new Map([["0", 1]]), last];
  const before = JSON.stringify(last);
  expect(failure(() => remove(data, "*.0"))).toMatchObject({ code: "blocked", at: "3" });
  expect(data.slice(0, 3)).toStrictEqual([[1, 2], { 0: 1, a: 2 }, new Map([["0", 1]])]);
  expect(JSON.stringify(last)).toBe(before);
});
