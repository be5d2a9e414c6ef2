// No hover, error or signature shows a name that the package does not export.
import fs from "node:fs";
import path from "node:path";
import * as keytrail from "keytrail";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { root, versions } from "../../tools/compilers.js";
import { chosenEditors, type Editor, editors } from "../../tools/editor.js";
import { typeNames } from "../public-types.js";
import { prelude } from "./prelude.js";

const declared = fs
  .readFileSync(path.join(root, "dist/index.d.cts"), "utf8")
  .matchAll(/^(?:type|interface) ([\w$]+)</gm);
const SHOWN = [...typeNames, "PathProblem", "RecordedFor", "AnyItem"];
const internal = new Set([...declared].map(([, name]) => name).filter((name) => !SHOWN.includes(name)));
const internalIn = (text: string) =>
  [...text.matchAll(/([\w$]+)</g)].map(([, name]) => name).filter((name) => internal.has(name));

const SETUP = `${prelude}
import * as k from "keytrail";
declare const items: (Shop["items"][0] | null)[], text: string, byId: Map<string, Post | null>, all: Set<Post | null>;
declare const pair: [Post | null, 1], tree: { token?: string; kids: (typeof tree | null)[] }, record: Record<string, Post | null>;
`;

describe.each(chosenEditors)("TypeScript %s", (_version, open) => {
  let editor: Editor;
  beforeAll(async () => {
    editor = await open();
  });
  afterAll(() => editor.close());

  test.each([
    ...["items", "byId", "pair", "record"].flatMap((data) => [
      `omit(${data}, ["**.note", "**.id"])`.replace(data === "items" ? '"**.note", ' : ', "**.id"', ""),
      `pick(${data}, [text])`,
      `omit(${data}, [text])`,
      `k.flatten(${data})`,
    ]),
    'omit(items, ["*.id"])',
    'pick(items, ["*.id", "length"])',
    'mapIn(items, "*.id", String)',
    'pick(byId, ["*.likes"])',
    'omit(byId, ["*.likes"])',
    'pick(all, ["*.likes"])',
    'pick(pair, ["0.likes"])',
    'omit(record, ["*.likes"])',
    'omit(tree, ["**.token"])',
    "pick(tree as typeof tree | undefined, [text])",
    'get(shop, "items[editor.name=Ada]")',
    'get(blog, ["posts", where({ note: text })])',
    'get(blog, "posts.*.note", null)',
    'k.first(shop, "items.*.editor", 0)',
    'k.entries(items, "*")',
    'k.getOrThrow(items, "0")',
    'getAs(blog, "", { id: k.optional(Number), posts: [{ note: k.optional(String) }] })',
    "k.fromForm({}, { a: [{ b: k.optional(Number) }] })",
    "k.fromForm({}, k.optional({ a: Number }))",
    'k.joinPath(pathOf<Blog>().posts, "*.note")',
    '<T extends { id: number }>(rows: T[]) => get(rows, "*")',
    '<T extends { id: number }>(rows: T[]) => get(rows, "*.id")',
    '<T>(box: { data?: T }) => get(box, "data", 0)',
    "<T>(box: { data: T }) => pick(box, [text])",
    '<T extends Post>(post: T) => omit(post, ["note"])',
    "<T, const P extends string>(data: T | undefined, path: ValidPath<T, P>) => [get(data, path, 0), pick(data, [path])] as const",
    '<T, const P extends string>(path: ValidPath<T, P, "set", Post>) => k.joinPath(path, "note")',
  ])("the hover of %s", async (source) => {
    const hover = await editor.hover(`${SETUP}const res‸ult = ${source};`);
    expect([hover.includes("const result"), internalIn(hover)], hover).toEqual([true, []]);
  });

  test.each([
    '<T>(rows: T[]) => get(rows, "*.id")',
    '<T>(rows: T[]) => setIn(rows, "*.id", 1)',
    '<T>(rows: T[]) => k.updateIn(rows, "*.id", () => 1)',
    '<T>(rows: T[]) => pick(rows, ["*.id"])',
    "<T extends Blog, K extends keyof T & string>(data: T, key: K) => remove(data, [key])",
    "<T extends Blog, K extends keyof T & string>(data: T, key: K) => get(data, key)",
    "<T extends Blog, L extends string[]>(data: T, list: L) => pick(data, list)",
    '<V>(id: V) => get(blog, ["posts", where({ likes: id })])',
    '<T extends Blog>(data: T) => field(data, "users.Bob.last-on")',
    '<T extends Blog>(data: T) => createIndex(data).get("id")',
    'set(blog, "posts.0", 1)',
    'update(blog, "posts.*.note", () => 1)',
    'k.insert(blog, "posts.*.tags", 1)',
    'get(blog, "usres", 0)',
    "get(blog, 1)",
    "get(blog, pathOf<Shop>().items)",
    "pick(blog, [pathOf<Shop>().items])",
    'getAs(blog, "id", Date)',
    'k.joinPath(pathOf<Blog>().posts, "0.lieks")',
  ])("the error of %s", async (source) => {
    const errors = await editor.errors(SETUP + source);
    expect([errors.length, internalIn(errors.join())], errors.join("\n")).toEqual([1, []]);
  });

  test.each([
    ['g‸et(blog, "posts.*")', 'get<Blog, "posts.*">(data: Blog, path: "posts.*"): Post[]'],
    ['h‸as(blog, ["id"])', 'has<Blog, readonly ["id"]>(data: Blog, path: readonly ["id"]): boolean'],
    [
      'g‸et(blog, "posts.0.note", "")',
      'get<Blog, "posts.0.note">(data: Blog, path: "posts.0.note", fallback: string): string',
    ],
    ['s‸etIn(blog, "id", 1)', 'setIn<Blog, "id">(data: Blog, path: "id", value: number): Blog'],
    ['p‸ick(blog, ["id"])', 'pick<Blog, readonly ["id"]>(data: Blog, paths: readonly ["id"]): {'],
  ])("the hover over %s has only the data's name, the path and the result", async (call, signature) =>
    expect(await editor.hover(SETUP + call)).toContain(signature),
  );

  test.each(Object.keys(keytrail).filter((name) => !/^(PathError|pathOf)$/.test(name)))(
    "the signatures of %s",
    async (name) => {
      const signatures = await editor.signatures(`${SETUP}k.${name}(‸)`);
      expect(signatures.length).toBeGreaterThan(0);
      for (const { label, descriptions } of signatures) {
        expect(label).not.toMatch(/\w\$\d/);
        expect(descriptions.map(Boolean), label).not.toContain(false);
      }
    },
  );
});

describe.runIf(versions.includes("5.9"))("TypeScript 5.9", () => {
  let editor: Editor;
  beforeAll(async () => {
    editor = await editors["5.9"]();
  });
  afterAll(() => editor.close());

  // `fromForm` spells out its result, so that a wrapper's declaration can do the same.
  test.each(Object.keys(keytrail).filter((name) => name !== "fromForm"))(
    "the hover over the import of %s has a short signature",
    async (name) => {
      const hover = await editor.hover(`import { ‸${name} } from "keytrail";`);
      const signature = new RegExp(`^.*?\\nimport ${name}`, "s").exec(hover)?.[0];
      expect(signature?.length, signature).toBeLessThanOrEqual(260);
    },
  );
});
