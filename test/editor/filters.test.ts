import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { chosenEditors, type Editor } from "../../tools/editor.js";

const prelude = `
import { at, get, pick, set } from "keytrail";
interface Post {
  id: number;
  status: "draft" | "live" | "archived";
  tags: ("news" | "tips")[];
  by: { name: string; role: "author" | "editor" }[];
  due: Date | string;
}
declare const posts: Post[];
`;

describe.each(chosenEditors)("TypeScript %s", (_version, open) => {
  let editor: Editor;
  beforeAll(async () => {
    editor = await open();
  });
  afterAll(() => editor.close());

  test.each([
    ['get(posts, "[status=live|‸")', ["[status=live|archived]", "[status=live|draft]"]],
    ['get(posts, "[status=live|‸]")', ["[status=live|archived]", "[status=live|draft]"]],
    ['get(posts, "[status=live | ‸")', ["[status=live | archived]", "[status=live | draft]"]],
    ['set(posts, "[status!=live|draft|a‸")', ["[status!=live|draft|archived]"]],
    ['at(posts).$at("[tags.*=news|‸")', ["[tags.*=news|tips]"]],
    ['get(posts, "[tags.‸")', ["[tags.*=", "[tags.0=", "[tags.length="]],
    ['get(posts, "[by.‸")', ["[by.*.", "[by.0=", "[by.length="]],
    ['get(posts, "[by.*.‸")', ["[by.*.name=", "[by.*.role="]],
    ['get(posts, "[by.*.‸]")', ["[by.*.name=", "[by.*.role="]],
    ['pick(posts, ["[by.*.role=‸"])', ["[by.*.role=author]", "[by.*.role=editor]"]],
    ['get({ posts }, "**[by.*.role=author|‸")', ["**[by.*.role=author|editor]"]],
  ])("completes %s", async (source, expected) =>
    expect((await editor.complete(prelude + source)).sort()).toEqual(expected),
  );

  test.each([
    ["[status=live|drafft]", '"[status=live|draft]"'],
    ["[status=drafft|live]", '"[status=draft]"'],
    ["[id=1|two]", '["This key holds", number]'],
    ["[by.*.nam=Eve]", '"[by.*.name="'],
    ["[tags=news]", "This key holds a list. To test its items, write [tags.*=news]"],
    ["[id>1|2]", "write [a=1|2] with = or !="],
    ["[id=1||id=2]", "For 'or', write [a=1|2]"],
    ["[id=1|]", "expected a value"],
    ["[tags[*]=news]", "[tags.*=a]"],
  ])("explains %s", async (path, message) =>
    expect(await editor.errors(`${prelude}get(posts, "${path}")`)).toEqual([
      expect.stringContaining(message),
    ]),
  );

  test("shows a narrowed key without the members that were ruled out", async () =>
    expect(await editor.hover(`${prelude}const d‸ue = get(posts, "[due>2026-01-01].due");`)).toContain(
      "const due: string[]",
    ));
});
