// A mistake in a shape, or in what is passed as a form, gives one error that says what to do.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { chosenEditors, type Editor } from "../../tools/editor.js";

const PRELUDE = `
import { fromForm, getAs, optional } from "keytrail";
import { z } from "zod";
declare const data: unknown, form: FormData, request: Request, element: HTMLFormElement;
const tagged = { tags: [String], rows: [{ qty: Number }] };
const tree = { when: Date, get kids() { return [tree] as const; } };
`;

describe.each(chosenEditors)("TypeScript %s", (_version, open) => {
  let editor: Editor;
  beforeAll(async () => {
    editor = await open();
  });
  afterAll(() => editor.close());

  async function expectAdvice(source: string, advice: string) {
    const errors = await editor.errors(PRELUDE + source);
    expect(errors).toEqual([expect.stringContaining(advice)]);
    expect(errors[0]).not.toContain("\n");
  }

  describe.each([
    ["getAs", (shape) => `getAs(data, "a", ${shape})`],
    ["getAs in generic code", (shape) => `<T extends { a: 1 }>(row: T) => getAs(row, "a", ${shape})`],
    ["fromForm", (shape) => `fromForm(form, ${shape})`],
  ])("%s", (_name, call) => {
    test.each([
      ["Date", "?.getTime()", "Use a schema"],
      ["{ a: [{ when: Date }], b: z.email() }", "?.a[0]?.when.getTime()", "Use a schema"],
      ["{ photo: optional(File) }", "?.photo?.name", "Use a schema"],
      ["tree", "", "Use a schema"],
      ["tagged", "?.rows[0]?.qty.toFixed()", "Add 'as const'"],
      ["[{ a: optional(tagged) }]", "[0]?.a?.tags", "Add 'as const'"],
      ["[Number, String]", "", "exactly one item"],
      ['{ a: "string" }', "", "A shape is String, Number"],
    ])("with the shape %s", (shape, use, advice) => expectAdvice(call(shape) + use, advice));
  });

  test.each([
    ["new URL(request.url)", "url.searchParams"],
    ["request", "await request.formData()"],
    ["request.formData()", "Await a promise"],
    ["element", "new FormData(form)"],
  ])("fromForm with %s", (source, advice) =>
    expectAdvice(`fromForm(${source}, { q: String }).q.length`, advice),
  );
});
