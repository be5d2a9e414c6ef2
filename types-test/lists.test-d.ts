import {
  diff,
  insert,
  insertIn,
  joinPath,
  type PatchOperation,
  type PathRef,
  patchIn,
  pathOf,
  type ValidPath,
  where,
} from "keytrail";
import { expectType } from "tsd";
import { type Blog, blog, index, of, type Post, text, tree } from "./data.js";

const lists = of<{
  readonly held: number[];
  readonly maybe?: number[];
  frozen: readonly number[];
  pair: [1, 2];
  filled: [number, ...number[]];
  headed: [string, ...number[]];
  either: string[] | (string | number)[] | null;
  byName: Map<string, number[]>;
  all: Set<number[]>;
}>();

expectType<Blog>(insert(blog, "posts", of<Post>()));
expectType<Blog>(insertIn(blog, "posts[likes>1].tags", "a", -1));
insert(blog, ["posts", where({ likes: 1 }), "tags"], "a");
insert(blog, pathOf<Blog>().posts.$each.tags, "a");
insert(blog.posts, "", of<Post>());
insertIn(tree, "**.children", tree);
insert(blog, text, 1);
insert(of<unknown>(), "a.b", 1);
insert(lists, "held", 1);
insertIn(lists, "maybe", 1);
insertIn(lists, "frozen", 1);
insert(lists, "filled", 1, 0);
insert(lists, "either", "a");
insert(lists, "byName.a", 1);
insert(lists, "all.0", 1);
// @ts-expect-error
insert(blog, "posts.*.tags", 1);
// @ts-expect-error it must fit either array
insert(lists, "either", 1);
// @ts-expect-error
insert(blog, "posts.0.title", "a");
// @ts-expect-error
insert(lists, "frozen", 1);
// @ts-expect-error it could not be created
insert(lists, "maybe", 1);
// @ts-expect-error
insertIn(lists, "pair", 1);
// @ts-expect-error it could shift the string
insertIn(lists, "headed", 1, 0);
// @ts-expect-error
insertIn(lists, "all", [1]);
// @ts-expect-error
insertIn(lists, "all.0", 1);
// @ts-expect-error
insert(lists, pathOf<typeof lists>().frozen, 1);
// @ts-expect-error
insert(blog, "posts", of<Post>(), "0");

export function generic<T extends Blog, const P extends string, Row>(
  data: T,
  rows: ValidPath<T, P, "setIn", Row[] | undefined>,
  posts: ValidPath<T, P, "set", Post[]>,
  seen: ValidPath<T, P, "get", Post[]>,
  ref: PathRef<T, readonly Row[]>,
  row: Row,
): T {
  insertIn(data, rows, row);
  insertIn(data, ref, row);
  insert(data, joinPath(posts, [index, "tags"]), "a");
  // @ts-expect-error it was checked for a copy
  insert(data, rows, row);
  // @ts-expect-error
  insert(data, ref, row);
  // @ts-expect-error
  insertIn(data, seen, of<Post>());
  // @ts-expect-error
  insertIn(data, rows, 1);
  return insert(data, "posts.*.tags", "a");
}

expectType<PatchOperation[]>(diff(blog, 1));
expectType<Blog>(patchIn(blog, [{ op: "move", from: "/a", path: "/b" }] as const));
// @ts-expect-error
patchIn(blog, [{ op: "add", path: "/a" }]);
