import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CURSOR, chosenEditors, type Editor } from "../../tools/editor.js";
import { prelude } from "./prelude.js";

describe.each(chosenEditors)("TypeScript %s", (_version, open) => {
  let editor: Editor;
  beforeAll(async () => {
    editor = await open();
  });
  afterAll(() => editor.close());

  const containers = "spec.template.spec.containers";

  test.each([
    ['get(deployment, "‸")', ["spec", "metadata", "*"]],
    ['get(deployment, "spec.‸")', ["spec.replicas", "spec.template"]],
    ['get(deployment, "spec.temp‸")', ["spec.template"]],
    [`get(deployment, "${containers}.‸")`, [`${containers}.*`, `${containers}.0`]],
    [`get(deployment, "${containers}.*.‸")`, [`${containers}.*.image`]],
    [`get(deployment, "${containers}[0].‸")`, [`${containers}[0].image`]],
    [`get(deployment, "${containers}[].‸", "none")`, [`${containers}[].image`]],
    [`get(deployment, "${containers}[‸")`, [`${containers}[0]`, `${containers}[*]`, `${containers}[]`]],
    ['get(deployment, "/‸")', ["/spec"]],
    ['get(deployment, "/spec/template/spec/containers/./‸")', ["/spec/template/spec/containers/./image"]],
    ['get(deployment, ["‸"])', ["spec"]],
    ['get(deployment, ["spec", "template", "spec", "containers", 0, "‸"])', ["image"]],
    ['at(deployment).spec.$at("‸")', ["replicas"]],
    ['at(deployment).$at("spec.‸")', ["spec.replicas"]],
    ["at(deployment).spec.‸", ["replicas", "$get", "$each"]],
    ["pathOf<Deployment>().spec.template.spec.containers.$each.‸", ["image", "$path"]],
    ["at(blog).users.$at(pathOf<Blog['users']>().Bob).‸", ["age", "$get"]],
    ["<T>(form: T, post: PathRef<T, Post>) => at(form).$at(post).‸", ["likes", "$setIn"]],
    ['<T extends Post>(rows: T[]) => get(rows, "*.‸")', ["*.likes"]],
    ['<T extends Post>(rows: T[]) => setIn(rows, [where({ likes: 1 }), "‸"])', ["tags"]],
    ["<T extends Post>(rows: T[]) => at(rows).$each.‸", ["likes"]],
    // An error lists only the key that a typo resembles, but a completion lists them all.
    ['get(blog, "users.Bob.laston‸")', ["users.Bob.age", "users.Bob.last-on"]],
    ['set(blog, ["users", "Bob", "laston‸"], 1)', ["age", "last-on"]],
    ['pick(blog, ["users.Bob.laston‸"])', ["users.Bob.age"]],
    ['read("‸")', ["spec"]],
    ['read("spec.‸")', ["spec.replicas"]],
    ['<T extends Deployment>(data: T) => get(data, "spec.‸")', ["spec.replicas"]],
    ['<T extends Record<string, Post>>(data: T) => get(data, "a.‸")', ["a.likes"]],
    ['<T extends Post[]>(data: T) => get(data, "0.‸")', ["0.likes"]],
    ['class Store { state = { n: 1 }; reset() { set(this, "state.‸") } }', ["state.n"]],
    ["<T extends Deployment>(data: T) => at(data).spec.‸", ["replicas"]],
    ['get(element, "parentElement.inn‸")', ["parentElement.innerHTML", "parentElement.innerText"]],
    ['get(shop, "items[‸")', ["items[0]", "items[type=", "items[minutes="]],
    ['get(shop, "items[ty‸")', ["items[type="]],
    ['get(shop, "items[editor.‸")', ["items[editor.name="]],
    ['get(shop, "items[type=‸")', ["items[type=book]", "items[type=film]"]],
    ['get(shop, "items[type!=b‸")', ["items[type!=book]"]],
    ['set(shop, "items[type=‸]")', ["items[type=book]"]],
    ['get(shop, "**[type=‸")', ["**[type=book]"]],
    ['at(shop).items.$at("[type=‸")', ["[type=book]"]],
    ['insert(deployment, "spec.‸")', ["spec.template"]],
    ['<T, P extends string>(at: ValidPath<T, P, "setIn", Blog>) => joinPath(at, "users.‸")', ["users.Bob"]],
    ['joinPath(pathOf<Blog>().posts, [0, "‸"])', ["likes"]],
    ['pick(deployment, ["‸"])', ["spec"]],
    ['pick(deployment, ["kind", "spec.‸"])', ["spec.replicas"]],
    ['omit(deployment, ["kind", ["spec", "‸"]])', ["replicas"]],
    ['mapIn(deployment, "spec.‸")', ["spec.replicas"]],
    ['set(deployment, "‸")', ["spec"]],
    ['set(deployment, "spec.‸")', ["spec.replicas"]],
    ['update(deployment, "spec.rep‸", )', ["spec.replicas"]],
    ['createIndex(deployment).get("spec.‸")', ["spec.replicas"]],
    ['getAs(deployment, "spec.‸")', ["spec.replicas"]],
    ['get(event, "pull_request.labels.*.‸")', ["pull_request.labels.*.color"]],
    ['get(event, "pull_request.comments‸")', ["pull_request.comments_url"]],
    ['get(event, ["pull_request", "comments‸"])', ["comments_url"]],
    ['remove(event, "pull_request.comments‸")', ["pull_request.comments_url"]],
    ['get(anyEvent, "‸")', ["pull_request", "issue", "sender"]],
    ['get(syntax, "body.0.‸")', ["body.0.expression", "body.0.declarations"]],
    ['get(syntax, "**.‸")', ["**.computed"]],
    ["at(syntax).left.right.‸", ["operator", "name"]],
    ['get(element, "‸")', ["parentElement"]],
    ['get(element, "parentElement.style.color‸")', ["parentElement.style.colorScheme"]],
    ["at(element).ownerDocument.body.‸", ["innerText"]],
    ['get(odd, "keys[\'‸")', ["keys['a.b']", "keys['*']"]],
  ])("%s", async (source, expected) =>
    expect(await editor.complete(prelude + source)).toEqual(expect.arrayContaining(expected)),
  );

  test.each([
    [
      'get(shop, "items[type=film].‸")',
      ["*", "id", "minutes", "type"].map((key) => `items[type=film].${key}`),
    ],
    ['field(blog, "‸")', ["*", "posts", "users"]],
    ['field(blog, "users.Bob.‸")', ["users.Bob.last-on"]],
    ['field(blog, ["users", "Bob", "‸"])', ["last-on"]],
  ])("%s offers only what can follow", async (source, expected) =>
    expect((await editor.complete(prelude + source)).sort()).toEqual(expected),
  );

  test.each(["‸", "id: 1, ‸", "id: 1, ty‸"])("offers the fields of where({ %s }) in $at", async (fields) =>
    expect(
      (await editor.complete(`${prelude}at(shop).items.$at(where({ ${fields} }))`)).map((name) =>
        name.replace("?", ""),
      ),
    ).toContain("type"),
  );

  test("adds nothing after a closing bracket", async () =>
    expect(await editor.complete(`${prelude}get(blog, "posts.0['tag']‸")`)).toEqual(["posts.0['tag']"]));

  test("offers one level, and nothing else", async () =>
    expect((await editor.complete(`${prelude}get(blog, "users.Bob.‸")`)).sort()).toEqual([
      "users.Bob.*",
      "users.Bob.age",
      "users.Bob.last-on",
    ]));

  test.each(['"', "'"])("offers awkward keys in a form that works between %s", async (quote) => {
    const offered = await editor.complete(`${prelude}get(odd, ${quote}keys.‸${quote})`);
    const reads = offered
      .filter((path) => path !== "keys.*")
      .map((path) => `get(odd, ${quote}${path}${quote})`);
    expect(await editor.hover(`${prelude}const a‸ll = [${reads}];`)).toMatch(
      /const all: \((\d \| ){5}\d\)\[\]/,
    );
  });

  test.each([
    "interface Row { cells: { wanted: number }[] }\npathOf<Row>().cells.$each.wan‸ted;",
    "declare const row: { cell?: { wanted: 1; a: 1 } | { b: 1 } };\nat(row).cell.wan‸ted.$get();",
  ])("renames a proxy's key, and finds its definition (%#)", async (code) => {
    const source = prelude + code;
    const plain = source.replace(CURSOR, "");
    const [declared, used] = [plain.indexOf("wanted"), plain.lastIndexOf("wanted")];
    expect(await editor.definitions(source)).toEqual([declared]);
    expect(new Set(await editor.renames(source))).toEqual(new Set([declared, used]));
  });
});
