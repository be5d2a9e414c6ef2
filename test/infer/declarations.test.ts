// A package that exports our results and wrappers with no annotation, and a second one that uses them.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { compile, compileFolder, createProject, versions } from "../../tools/compilers.js";

const LIBRARY = `
import * as k from "keytrail";
import type { PathRef, ValidPath } from "keytrail";
export interface Blog { title: string; note?: string; posts: { likes: number; "a.b": 1 }[] }
declare const blog: Blog;
export const likes = k.pathOf<Blog>().posts.$each.likes;
export const dotted = k.pathOf<Blog>().posts.$at([0, "a.b"]);
export const posts = k.at(blog).posts.$flat;
export const index = k.createIndex(blog);
export const shape = { id: Number, note: k.optional(String) };
export const read = <const P extends string>(path: ValidPath<Blog, P>) => k.get(blog, path);
export const readOr = <T, const P extends string>(data: T, path: ValidPath<T, P>) => k.get(data, path, null);
export const need = <T, const P extends string>(data: T, path: ValidPath<T, P>) => k.getOrThrow(data, path);
export const list = <T, const P extends string>(data: T, path: ValidPath<T, P>) => k.entries(data, path);
export const numbers = <T, const P extends string>(data: T, path: ValidPath<T, P>) => k.getAs(data, path, Number);
export const text = <T, const P extends string>(data: T, path: ValidPath<T, P, "get", string>) => k.get(data, path);
export const viaRef = <T, V>(data: T, ref: PathRef<T, V>) => k.get(data, ref);
export const title = <T extends Blog>(data: T) => k.at(data).title;
export const wrap = <T>(data: T) => k.at(data);
export const indexOf = <T>(data: T) => k.createIndex(data);
export const liked = k.pathOf<Blog>().posts.$at("[likes>1][:2]").$at(k.where({ likes: 1 })).likes;
export const popular = k.where((post: Blog["posts"][0]) => post.likes > 9);
export const one = <T, const P extends string>(data: T, path: ValidPath<T, P>) => k.first(data, path);
export const cut = k.pick(blog, ["title", "posts.0.likes", "posts.*['a.b']"]);
export const strip = <T extends { id: 1; token: 2 }>(data: T) => k.omit(data, ["**.token"]);
export const asText = <T, const P extends string>(data: T, path: ValidPath<T, P, "mapIn">) => k.mapIn(data, path, String);
export const flat = <T>(data: T) => k.flatten(data);
export const cursor = <const P extends string>(path: ValidPath<Blog, P>) => k.at(blog).$at(path);
export const through = <T, const P extends string>(data: T, path: ValidPath<T, P>) => k.at(data).$at(path).$get();
export const city = <T, const P extends string>(_: T, home: ValidPath<T, P, "setIn", { city: string }>) => k.joinPath(home, "city");
export const boxed = <T>(box: { data: T; n: 1 }) => k.pick(box, ["data"]);
export const revive = <T extends { sent: string }>(row: T) => k.mapIn(row, "sent", Number);
export const only = <T, const P extends string>(data: T, path: ValidPath<T, P>) => k.pick(data, [path]);
export const parse = <S extends { n: NumberConstructor }>(shape: S) => k.fromForm({}, shape);
export interface Tree { token: string; kids: Tree[] }
export const safe = (tree: Tree): k.Omitted<Tree, ["**.token"]> => k.omit(tree, ["**.token"]);
export const pathGiven = (...all: Parameters<typeof k.has>) => all[1];
export const forward = (...all: Parameters<typeof k.setIn>) => k.setIn(...all);
export const { get: readIndex, has: hasInIndex, set: setInIndex } = { ...k.createIndex(blog) };
export const getOnly = k.createIndex(blog).get;
export const likesOf = <T extends { likes: number }>(rows: T[]) => k.get(rows, "*.likes");
export const below = k.pathOf<Blog>().posts.$each.$at(k.pathOf<{ likes: number }>().likes);
export const belowRef = <T>(data: T, ref: PathRef<T, Blog>) => k.at(data).$at(ref).title;
export const bound = { get: k.get, set: k.set };
`;

const USER = `
import { get, getAs, pathOf, set } from "keytrail";
import * as lib from "./library.js";
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
declare function is<Wanted>(): <Actual>(actual: Actual, ...wrong: Same<Wanted, Actual> extends true ? [] : [never]) => void;
declare const blog: lib.Blog;
is<number[]>()(get(blog, lib.likes));
is<1 | undefined>()(get(blog, lib.dotted));
is<number[]>()(lib.posts.likes.$get());
is<string>()(lib.index.get("title"));
is<{ id: number; note?: string } | undefined>()(getAs(blog, "", lib.shape));
is<number[]>()(lib.read("posts.*.likes"));
is<string | null>()(lib.readOr(blog, "note"));
is<string>()(lib.need(blog, "note"));
is<[string, number][]>()(lib.list(blog, "posts.*.likes"));
is<number | undefined>()(lib.numbers(blog, "title"));
is<string>()(lib.text(blog, "title"));
is<string>()(lib.viaRef(blog, pathOf<lib.Blog>().title));
is<lib.Blog>()(lib.title(blog).$set("x"));
is<string>()(lib.wrap(blog).title.$get());
is<string>()(lib.indexOf(blog).get("title"));
is<string>()(lib.getOnly("title"));
is<number[]>()(lib.readIndex("posts.*.likes"));
is<boolean>()(lib.hasInIndex("note"));
is<lib.Blog>()(lib.setInIndex("title", "a"));
is<number[]>()(lib.likesOf(blog.posts));
is<number[]>()(get(blog, lib.below));
is<string>()(lib.belowRef({ blog }, pathOf<{ blog: lib.Blog }>().blog).$get());
is<string>()(lib.bound.get(blog, "title"));
is<number[]>()(get(blog, lib.liked));
is<number[]>()(get(blog, ["posts", lib.popular, "likes"]));
is<number | undefined>()(lib.one(blog, "posts.*.likes"));
is<{ title: string; posts: { likes?: number; "a.b": 1 }[] }>()(lib.cut);
is<{ id: 1 }>()(lib.strip({ id: 1, token: 2 }));
is<{ n: string }>()(lib.asText({ n: 1 }, "n"));
is<Record<string, number>>()(lib.flat({ n: 1 }));
is<string>()(lib.cursor("title").$get());
is<number[]>()(lib.through(blog, "posts.*.likes"));
is<{ n: number }>()(lib.parse({ n: Number }));
is<"kids">()(null as unknown as keyof ReturnType<typeof lib.safe>["kids"][0]["kids"][0]["kids"][0]);
is<"home.city">()(lib.city({ home: { city: "" } }, "home"));
is<{ data: number }>()(lib.boxed({ data: 1, n: 1 }));
is<{ sent: number; id: number }>()(lib.revive({ sent: "", id: 1 }));
is<{ title: string }>()(lib.only(blog, "title"));
// @ts-expect-error
set(blog, lib.likes, "many");
// @ts-expect-error
lib.read("titel");
`;

test.each(versions)("TypeScript %s finishes where an exported read cannot be checked", (version) => {
  const source = `import { get, getOrThrow } from "keytrail";
    export const ids = <T>(rows: T[]) => [get(rows, "*.id"), getOrThrow(rows, "[id=1]")];`;
  const { errors } = compile(version, { "main.ts": source }, { declaration: true }, 60);
  expect(errors).toEqual([
    expect.stringContaining("not assignable"),
    expect.stringContaining("not assignable"),
  ]);
});

test.each(versions)("TypeScript %s emits declarations that keep their types", (version) => {
  const options = {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: "out",
    rootDir: ".",
  };
  const folder = createProject({ "library.ts": LIBRARY }, options);
  try {
    expect(compileFolder(version, folder).errors).toEqual([]);
    const emitted = fs.readFileSync(path.join(folder, "out/library.d.ts"), "utf8");
    // Only the package's name works for a user, and `any` is what the compiler prints where it gives up.
    expect(emitted).not.toMatch(/dist\/|\bany\b/);
    expect(compile(version, { "library.d.ts": emitted, "user.ts": USER }).errors).toEqual([]);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
});
