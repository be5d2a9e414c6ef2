// Proxies that continue with a recorded path, and proxies as arguments.
import {
  type AtRef,
  at,
  formatPath,
  get,
  joinPath,
  type PathRef,
  pathOf,
  remove,
  set,
  where,
} from "keytrail";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";
import { type Blog, blog, type Folder, of, type Post, text, tree } from "./data.js";

const post = pathOf<Post>();
const editorName = post.editor.name;
const name = pathOf<{ name: string }>().name;

// `$at` joins the steps of a path from `pathOf`
expectType<string | undefined>(at(blog).posts.$at(0).$at(editorName).$get());
expectType<number[]>(at(blog).posts.$each.$at(post.likes).$get());
expectType<string[][]>(at(blog).posts.$each.$at(post.tags.$each).$get());
expectType<string[]>(at(blog).posts.$each.$at(post.tags.$flat).$get());
expectType<"posts.*.editor.name">(pathOf<Blog>().posts.$each.$at(editorName).$path);
expectType<(string | undefined)[]>(get(blog, pathOf<Blog>().posts.$each.$at(post.editor).name));
expectType<Blog>(at(blog).posts.$each.$at(post.likes).$set(0));
expectType<Blog>(at(blog).posts.$each.$at(post.note).$remove());
// @ts-expect-error a like is a number
at(blog).posts.$each.$at(post.likes).$set("many");
// @ts-expect-error a title is required
at(blog).posts.$each.$at(post.title).$remove();
// @ts-expect-error the users are not a post
at(blog).users.$at(post.title);

// The value at this place may be `null`, missing, or have more keys than the path was recorded for
expectType<string | undefined>(at(blog).owner.$at(name).$get());
expectType<string>(at(tree).$at(name).$get());
expectType<string[]>(at(tree).$deep.$at("[size>1]").$at(name).$get());

// The joined steps are checked against the data, and not against the type that they were recorded for
const fixed = of<{ inner: { readonly name: "a" | "b" } }>();
expectType<"a" | "b">(at(fixed).inner.$at(name).$get());
// @ts-expect-error
at(fixed).inner.$at(name).$set("a");
// @ts-expect-error
at(fixed).inner.$at(name).$setIn("c");

// `joinPath` follows the same rule
expectType<string | undefined>(get(blog, joinPath(pathOf<Blog>().owner, name)));
expectType<"owner.name">(joinPath("owner", name));
// @ts-expect-error
joinPath(pathOf<Blog>().users, post.title);
// @ts-expect-error a text cannot hold a `where`
joinPath("inner", pathOf<Blog>().posts.$at(where({ likes: 1 })));

// `$at` continues with a `PathRef`
export function belowRef<Form>(form: Form, ref: PathRef<Form, Post>) {
  expectType<string>(at(form).$at(ref).title.$get());
  expectType<Post>(at(form).$at(ref).$get());
  expectType<string | undefined>(at(form).$at(ref).editor.name.$get());
  expectType<string[]>(at(form).$at(ref).tags.$each.$get());
  expectType<Form>(at(form).$at(ref).title.$setIn("a"));
  expectType<Form>(at(form).$at(ref).$at(post.likes).$set(1));
  expectType<Form>(at(form).$at(ref).note.$remove());
  // @ts-expect-error
  at(form).$at(ref).titel;
  // @ts-expect-error
  at(form).$at(ref).title.$set(1);
  // @ts-expect-error the ref may point to a required key
  at(form).$at(ref).$remove();
}

export function belowReadingRef<Form>(form: Form, ref: PathRef<Form, Post, never>) {
  expectType<string>(at(form).$at(ref).title.$get());
  // @ts-expect-error
  at(form).$at(ref).title.$set("a");
}

export function belowWildcardRef(data: Blog, ref: PathRef<Blog, Post[], Post>) {
  expectType<string[]>(at(data).$at(ref).title.$get());
  expectType<Blog>(at(data).$at(ref).likes.$set(0));
}

export function belowRefToUnknownShape(data: Blog, ref: PathRef<Blog, Post[], never>) {
  // @ts-expect-error the ref may read one array, or may have a wildcard
  at(data).$at(ref).$each;
}

// After a `PathRef`, `pathOf` gives a `PathRef`
export function refBelowRef(ref: PathRef<Folder, string>) {
  const joined = pathOf<{ root: Folder }>().root.$at(ref);
  expectType<string>(get({ root: tree }, joined));
  set({ root: tree }, joined, "a");
  // @ts-expect-error
  remove({ root: tree }, joined);
}

// A proxy as an argument
declare function rename<Root>(target: AtRef<string, Root>): Root;
declare function current<Value>(target: AtRef<Value, unknown, never>): Value;

expectType<Blog>(rename(at(blog).users.Bob["last-on"]));
expectType<Post[]>(current(at(blog).posts));
expectType<string | undefined>(current(at(blog).owner.name));
expectAssignable<AtRef<string | undefined>>(at(blog).owner.name);
expectAssignable<AtRef<number>>(at(blog).id);
expectAssignable<AtRef<HTMLElement | null>>(at(of<HTMLElement>()).parentElement);
expectNotAssignable<AtRef<string>>(at(blog).owner.name);
expectNotAssignable<AtRef<string>>(at(blog).posts.$each.title);
expectNotAssignable<AtRef<string>>(at(blog).users.Bob.age);
expectNotAssignable<AtRef<string>>(at(of<{ mode: "a" | "b" }>()).mode);
expectNotAssignable<AtRef<string>>(pathOf<Folder>().name);
// A write cannot change a length, so this proxy can only be read.
expectNotAssignable<AtRef<number>>(at(blog).posts.length);
expectAssignable<AtRef<number, unknown, never>>(at(blog).posts.length);

export const inGenericCode = <T extends Folder>(data: T): T => rename(at(data).name);

// `formatPath` takes every spelling
expectType<string>(formatPath(text));
expectType<string>(formatPath("posts[likes>1].tags.*"));
expectType<string>(formatPath(editorName));
