// Class instances: setters, errors, and lists that arrive as objects.
import { flatten, getAs, omit, optional, remove } from "keytrail";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure } from "../support.js";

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

test("a copied Error keeps a stack that its prototype gives", () => {
  const stacks = new WeakMap();
  class Inheriting extends Error {
    get stack() {
      return stacks.get(this);
    }
  }
  const error = Object.assign(new Inheriting("failed"), { token: 1 });
  delete error.stack;
  stacks.set(error, "the stack");
  const copy = omit(error, ["token"]);
  expect([copy.stack, Object.keys(copy)]).toEqual(["the stack", []]);
});

test("flatten enters a root of any class", () => {
  expect(flatten(process.env).PATH).toBe(process.env.PATH);
  const inner = new (class {
    n = 1;
  })();
  expect([
    flatten(inner),
    flatten({ inner }),
    flatten(new Map([["a", [1]]])),
    flatten(new Date(0)),
  ]).toStrictEqual([{ n: 1 }, { inner }, { "a[0]": 1 }, { "": new Date(0) }]);
});

test.each([
  [{ 10: { n: "3" }, 2: { n: 1 } }, [{ n: optional(Number) }], [{ n: 1 }, { n: 3 }]],
  [{ 5000000001: 2, 5000000000: 1 }, [optional(Number)], [1, 2]],
  [{}, [{ n: optional(Number) }], [{}]],
  [{ 0: 1, 2: 2 }, [{ 0: Number }], [{ 0: 1 }]],
  [{ 0: 1 }, [z.unknown()], [{ 0: 1 }]],
  [{ 0: { n: 1 }, n: 2 }, [{ n: Number }], [{ n: 2 }]],
])("getAs takes %j for a list only if it can be nothing else", (data, shape, result) =>
  expect(getAs(data, "", shape)).toEqual(result),
);
