import { fromForm, getAs, getOrThrow } from "keytrail";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { issuesOf, query } from "../form/support.js";
import { failure } from "../support.js";

describe("issues", () => {
  test("list every problem in the order of the shape, and the error describes the first", () => {
    const shape = { age: Number, role: String, agree: Boolean, rows: [{ qty: Number }], name: String };
    const fields = query(
      "rows[9][qty]=x&rows[new][qty]=1&rows[4][qty]=&agree=secret&role=a&role=b&age=secret",
    );
    const error = failure(() => fromForm(fields, shape));
    expect(error.issues.map(({ at }) => at).join(" ")).toBe("age role agree rows rows.4.qty rows.9.qty name");
    expect(error.issues[0]).toEqual({ at: "age", message: "Expected a number at age, but it is a string" });
    expect(error).toMatchObject(error.issues[0]);
    expect(JSON.stringify(error.issues)).not.toContain("secret");
  });

  test("of getAs cover every match", () => {
    const data = [{ n: "x", mail: "y" }, { n: 1, mail: "a@example.com" }, {}];
    const { issues } = failure(() => getAs(data, "*", { n: Number, mail: z.email() }));
    expect(issues.map(({ at }) => at)).toEqual(["0.n", "0.mail", "2.n", "2.mail"]);
  });

  test("stop at 100", () => {
    const words = Array(500).fill("x");
    for (const shape of [[Number], z.array(z.number())]) {
      expect(failure(() => getAs(words, "", shape)).issues).toHaveLength(100);
      expect(failure(() => fromForm({ words }, { words: shape })).issues).toHaveLength(100);
    }
  });

  test("have an entry for a schema that fails without any", () => {
    const silent = { "~standard": { version: 1, vendor: "test", validate: () => ({ issues: [] }) } };
    expect(issuesOf("a=1", silent)).toEqual([{ at: "a", message: "The schema rejects the value at a" }]);
  });

  test("are empty for other codes", () => expect(failure(() => getOrThrow({}, "a")).issues).toEqual([]));
});
