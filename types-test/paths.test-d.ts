import {
  at,
  formatPath,
  fromPointer,
  get,
  joinPath,
  type Paths,
  type PathsTo,
  setIn,
  toPointer,
} from "keytrail";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";
import { type Blog, blog, type Folder, index, of, type Post, text, tree } from "./data.js";

// The dot spelling
expectType<Blog>(get(blog, ""));
expectType<string>(get(blog, "users.Bob.last-on"));
expectType<number | undefined>(get(blog, "posts.0.likes"));
expectType<string | undefined>(get(blog, "posts[-1].tags[0]"));
expectType<number[]>(get(blog, "posts[*].likes"));
expectType<number | undefined>(get([[1]], "[0][0]"));

const odd = { "a.b": 1, "": "empty", "*": true, "/x": 1n, 'q"\\': [1], "a b@#$:/é": 1, 404: "gone", "01": 1 };
expectType<number>(get(odd, '["a.b"]'));
expectType<number>(get({ odd }, "odd['a.b']"));
expectType<number>(get(odd, "a\\.b"));
expectType<string>(get({ odd }, "odd['']"));
expectType<boolean>(get(odd, "\\*"));
expectType<boolean>(get(odd, '["*"]'));
expectType<bigint>(get(odd, "\\/x"));
expectType<number[]>(get(odd, '["q\\"\\\\"]'));
expectType<number>(get(odd, "a b@#$:/é"));
expectType<string>(get(odd, "404"));
expectType<string>(get(odd, "[404]"));
expectType<number>(get(odd, "01"));

// Malformed paths are errors even where the data is unknown
const data = of<unknown>();
// @ts-expect-error
get(data, "a..b");
// @ts-expect-error
get(data, "a.");
// @ts-expect-error
get(data, ".a");
// @ts-expect-error
get(data, "a[");
// @ts-expect-error
get(data, "a]");
// @ts-expect-error
get(data, "a[x]");
// @ts-expect-error
get(data, "a[01]");
// @ts-expect-error
get(data, "a[-0]");
// @ts-expect-error
get(data, "a[0]b");
// @ts-expect-error
get(data, "a.[0]");
// @ts-expect-error
get(data, 'a["b"c"]');
// @ts-expect-error
get(data, "a\\");
// @ts-expect-error
get(data, "**.a.**");
// @ts-expect-error
get(data, "/a/");
// @ts-expect-error
get(data, "/*/a");
// @ts-expect-error
get(data, ["a", 1.5]);
// @ts-expect-error
get(data, ["a", true]);
// @ts-expect-error an open key does not excuse a trailing dot
get(blog, "counts.");
// @ts-expect-error only canonical integers are indexes
get(blog, "posts.01");

// The slash spelling
const cube = [[[1]]];
expectType<Blog>(get(blog, "/"));
expectType<string[]>(get(blog, "/posts/./title"));
expectType<string[]>(get(blog, "/posts/*/tags/."));
expectType<number>(get({ "a/b": { "~c.d": 1 } }, "/a~1b/~0c.d"));
expectType<number[]>(get(cube, "/*/*/."));
expectType<number[][]>(get(cube, "/./*/."));
expectType<number[][]>(get(cube, "/*/./."));
// @ts-expect-error
get(blog, "/posts/./titel");

// The array form
expectType<Blog>(get(blog, []));
expectType<boolean>(get(odd, ["*"]));
expectType<string | undefined>(get(blog, ["posts", 0, "title"]));
expectType<string | undefined>(get(blog, ["posts", "0", "title"]));
expectType<Post | undefined>(get(blog, ["posts", index]));
expectType<number | undefined>(get(blog, ["users", text, "age"]));
expectType<number | undefined>(get(blog, ["counts", of<string | number>()]));
expectType<number>(get(blog, ["users", of<"Bob" | "Phil">(), "age"]));
expectType<unknown>(get(blog, of<string[]>()));
// @ts-expect-error
get(blog, ["users", of<"Bob" | "Bill">(), "age"]);
// @ts-expect-error
get(blog, ["users", text, "aeg"]);

// Paths built at run time
expectType<string | undefined>(get(blog, `posts.${index}.title`));
expectType<string | undefined>(get(blog, `posts[${index}].tags[${index}]`));
expectType<string | undefined>(get(blog, `/posts/${index}/title`));
expectType<number | undefined>(get(blog, `counts.day-${index}`));
expectType<number | string[]>(get(blog, of<"id" | "posts.*.title">()));
expectType<unknown>(get(blog, text));
expectType<unknown>(get(blog, `users.${text}.age`));
expectType<unknown>(get(blog, `users["${text}"].age`));
expectType<unknown>(get(blog, `posts[${text}]`));
expectType<unknown>(get(blog, `posts[0]${text}`));
expectType<unknown[]>(get(blog, `posts.*.${text}`));
// biome-ignore lint/suspicious/noExplicitAny: under test
expectType<unknown>(get(blog, of<any>()));
// @ts-expect-error each member of a union is checked
get(blog, of<"id" | "idd">());
// @ts-expect-error what comes before a variable is checked
get(blog, `usres.${text}`);

// Conversions
expectType<string>(formatPath(["a", 0]));
expectType<string[]>(fromPointer("/a"));
expectType<string>(toPointer("a.b"));

// The union of all paths
expectType<"a" | "a.b" | "a.*" | "*" | "*.b" | "*.*">(of<Paths<{ a: { b: Date } }>>());
expectType<"a" | "*">(of<Paths<{ a: { b: 1 } }, 1>>());
expectAssignable<Paths<Blog>>("posts.3.editor.name");
expectAssignable<Paths<Blog>>("posts.*.tags.length");
expectAssignable<Paths<Blog>>("counts.anything");
expectAssignable<Paths<typeof odd>>("a\\.b");
expectNotAssignable<Paths<Blog>>("posts.*.like");
expectNotAssignable<Paths<Folder, 2>>("children.0.name");
get(blog, of<Paths<Blog>>());
get(tree, of<Paths<Folder>>());
get(odd, of<Paths<typeof odd>>());
get(of<{ m: Map<number, [1, 2?]>; s: Set<Date> }>(), of<Paths<{ m: Map<number, [1, 2?]>; s: Set<Date> }>>());

// A later index of a tuple finds only its rest element
type Headed = { t: [{ a: 1 }?, ...string[]] };
expectAssignable<Paths<Headed>[]>(["t.0.a", "t.-1.a", "t.*.a", "t.1", `t.${index}`]);
expectNotAssignable<Paths<Headed>>("t.1.a");
expectAssignable<PathsTo<Headed, 1 | undefined>>("t.0.a");
expectNotAssignable<PathsTo<Headed, 1 | undefined>>("t.1.a");
expectAssignable<PathsTo<[string, ...{ x: 1 }[]], 1 | undefined>>("12.x");

// A key or a path of type `any`, as from `JSON.parse`
const parsed = JSON.parse(text);
expectType<string | undefined>(get(blog, ["posts", parsed, "title"]));
expectType<unknown>(get(blog, ["users", "Bob", parsed]));
expectType<unknown>(at(blog).$at(parsed).$get());
expectType<string>(joinPath("posts", [parsed, "title"]));
expectType<Blog>(setIn(blog, ["posts", parsed, "title"], "a"));
// @ts-expect-error
setIn(blog, ["posts", parsed, "title"], 1);
