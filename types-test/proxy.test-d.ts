import { at, get, getOrThrow, pathOf, remove, set, setIn, update } from "keytrail";
import { expectAssignable, expectType } from "tsd";
import { type Blog, blog, index, of, type Post } from "./data.js";

expectType<Blog>(at(blog).$get());
expectType<number[]>(at(blog).posts.$each.likes.$get());
expectType<string[]>(at(blog).posts.$each.tags.$flat.$get());
expectType<number | undefined>(at(blog).posts[0].likes.$get());
expectType<number>(at(blog).posts.length.$get());
expectType<string | undefined>(at(blog).owner.name.$get());
expectType<string>(at(blog).owner.name.$get("nobody"));
expectType<string>(at(blog).owner.name.$getOrThrow());
expectType<boolean>(at(blog).owner.$has());
expectType<[string, number][]>(at(blog).counts.$each.$entries());
expectType<string | undefined>(at(of<{ r: string } | { w: number }>()).r.$get());
expectType<string>(at(of<[number, string]>())[1].$get());
expectType<1 | undefined>(at(of<Map<"a", 1>>()).a.$get());
expectAssignable<unknown[] | undefined>(at(of<unknown>()).any?.$each.thing?.$get());
expectType<number>(at({ get: 1, name: 1, length: 1, $ref: 1, $: 1 }).$ref.$get());

// $at
expectType<number[]>(at(blog).posts.$at("*.likes").$get());
expectType<string[][]>(at(blog).posts.$each.$at("/tags/.").$get());
expectType<Post | undefined>(at(blog).posts.$at(index).$get());
expectType<string>(at(of<[number, string]>()).$at(-1).$get());
expectType<number | undefined>(at(blog).$at(["counts", "a.b"]).$get());
expectType<number>(at({ $get: 1 }).$at("$get").$get());
// @ts-expect-error
at(blog).$at("posts.*.like");
// @ts-expect-error
at(blog).users.$at(0);

// Writes
expectType<Blog>(at(blog).posts.$each.likes.$set(0));
expectType<Blog>(at(blog).posts.$each.likes.$update((likes) => likes + 1));
expectType<Blog>(at(blog).posts.$each.note.$removeIn());
expectType<Blog>(at(blog).id.$setIn(1));
at(of<{ list?: number[] }>()).list[0].$set(1);
// @ts-expect-error
at(of<{ list?: number[] }>()).list.$at(1).$set(1);
// @ts-expect-error
at(blog).id.$set(1);
// @ts-expect-error
at(blog).owner.$remove();
// @ts-expect-error
at(blog).posts.$each.likes.$set("many");
// @ts-expect-error
at(blog).posts.$each.like;
// @ts-expect-error
at(blog).id.$each.$get();
// @ts-expect-error
at(blog).$deep.$deep.$get();
// @ts-expect-error
at(of<[number, string]>())[2];
// @ts-expect-error
at(blog).id = at(blog).id;

// Recorded paths
const likes = pathOf<Blog>().posts.$each.likes;
expectType<"posts.*.likes">(likes.$path);
expectType<"posts.0.tags[]">(pathOf<Blog>().posts[0].tags.$flat.$path);
expectType<string>(pathOf<{ "a.b": 1 }>()["a.b"].$path);
expectType<number[]>(get(blog, likes));
expectType<string>(get(blog, pathOf<Blog>().owner.name, "nobody"));
expectType<string>(getOrThrow(blog, pathOf<Blog>().owner.name));
expectType<Blog>(update(blog, likes, (count) => count + 1));
expectType<Blog>(setIn(blog, pathOf<Blog>().id, 1));
expectType<Blog>(remove(blog, pathOf<Blog>().posts.$each.note));
// @ts-expect-error
set(blog, likes, "many");
// @ts-expect-error
set(blog, pathOf<Blog>().id, 1);
// @ts-expect-error
remove(blog, likes);
// @ts-expect-error
get({ other: 1 }, likes);
// @ts-expect-error
likes.$get();

// Reserved names are no keys, even of a record
expectType<undefined>(at(blog).counts.then);
expectType<undefined>(pathOf<Blog>().counts.$get);
expectType<undefined>(at(blog).counts.__v_raw);
