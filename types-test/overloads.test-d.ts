// What must hold whichever overload takes a call: the concrete one, or the one for generic code.
import {
  at,
  createIndex,
  first,
  get,
  type getAs,
  has,
  type Index,
  type insertIn,
  joinPath,
  mapIn,
  omit,
  type pick,
  remove,
  removeIn,
  set,
  setIn,
  update,
  updateIn,
  type ValidPath,
} from "keytrail";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";
import { type Blog, blog, of, text } from "./data.js";

// A union of spellings
const either = of<string | (string | number)[]>();
expectType<unknown>(get(blog, either));
expectType<Blog>(setIn(blog, either, 1));
expectType<unknown>(at(blog).$at(either).$get());
export const onAConstraint = <T extends Blog>(data: T, path: "id" | ["users", "Bob", "last-on"]) =>
  expectType<string | number>(get(data, path));

// Parameters
export const logged = (...all: Parameters<typeof setIn>) => setIn(...all);
export const tested = (...all: Parameters<typeof has>) => has(...all);
export const updated = (...all: Parameters<typeof update>) => update(...all);
export const joined = (...all: Parameters<typeof joinPath>) => joinPath(...all);
export const typed = (...all: Parameters<typeof setIn<Blog, "id">>) => setIn(...all);
expectType<Blog>(typed(blog, "id", 1));
expectAssignable<Parameters<typeof pick>>([blog, ["id"]]);
expectAssignable<Parameters<typeof insertIn>>([blog, "posts", 1]);
expectAssignable<Parameters<typeof getAs>>([blog, "id", Number]);

// The expected result does not narrow the data
export const toggled: { isOpen: boolean } = setIn({ isOpen: false }, "isOpen", true);
export const merged = <T extends { isOpen: boolean }>(state: T): { isOpen: boolean } =>
  setIn({ isOpen: false, state }, "isOpen", true);

// As a value of a function type
export const strip: (data: object, paths: string[]) => object = omit;
export const count: (data: Blog, path: "users.Bob.age", fn: (age: number) => number) => Blog = update;

// Explicit type arguments
expectType<number>(get<Blog, "id">(blog, "id"));
expectType<number | null>(get<Blog, "counts.a", null>(blog, "counts.a", null));
// @ts-expect-error the path would not be checked
get<Blog>(blog, "id");

// Data of a generic conditional type
type Part<T> = T extends object ? Partial<T> : Record<string, never>;
export function conditional<T, const P extends string>(
  data: Part<T>,
  path: ValidPath<Part<T>, P, "setIn", 1>,
) {
  expectType<unknown>(get(data, text));
  expectType<Part<T>>(removeIn(data, text));
  expectType<Part<T>>(setIn(data, path, 1));
}

// The argument after the path is typed by the value that it stands for
interface Settings {
  mode: "on" | "off";
  size: [number, number];
  seen?: Set<string>;
  next?: () => "on" | "off";
}
const settings = of<Settings>();
expectType<Set<string>>(get(settings, "seen", new Set()));
expectType<Set<string>>(first(settings, "seen", new Set()));
expectType<() => "on" | "off">(get(settings, "next", () => "on"));
update(settings, "mode", () => "on");

export function inGenericCode<T extends Settings, const P extends string>(
  data: T,
  mode: ValidPath<T, P, "set", "on" | "off">,
  whole: ValidPath<T, P, "set", Settings>,
) {
  update(data, "mode", () => "on");
  update(data, "size", () => [1, 2]);
  set(data, "seen", new Set());
  set(data, "next", () => "on");
  update(data, mode, () => "on");
  update(data, joinPath(whole, "mode"), () => "on");
  mapIn(data, "mode", (current) => expectType<"on" | "off">(current));
  // @ts-expect-error
  update(data, "mode", () => "auto");
}

// A proxy refuses only what its function does
expectType<Blog>(at(blog).posts.$deep.note.$remove());
expectType<Blog>(at(blog).posts.$deep.note.$removeIn());
at(of<{ readonly note?: string }>()).note.$removeIn();
at(of<{ byId?: Map<string, 1> }>()).byId.$at("a").$remove();
// @ts-expect-error
at(of<{ readonly note?: string }>()).note.$remove();

// A write as a value. These uses compile, and are not checked.
declare function partial<First, Rest extends unknown[], Result>(
  fn: (first: First, ...rest: Rest) => Result,
  first: First,
): (...rest: Rest) => Result;
const inPlace = of<boolean>();
expectType<Blog>((inPlace ? set : setIn)(blog, "users.Bob.age", 1));
expectType<Blog>((inPlace ? update : updateIn)(blog, "users.Bob.age", (age) => age + 1));
// @ts-expect-error a choice between two writes is still checked
(inPlace ? set : setIn)(blog, "users.Bob.age", "old");
export const stripped: Blog = [text].reduce(removeIn, blog);
export const strippedInPlace: Blog = [text].reduce(remove, blog);
export const renamed: Blog = partial(setIn, blog)("owner.name", "Ada");
export const bound: Blog = setIn.bind(null, blog)("owner.name", "Ada");
export const counter: (data: Blog, path: "id", fn: (id: number) => number) => Blog = updateIn;
export const join: (prefix: string, rest: string) => string = joinPath;
export const joinedAll: string = ["a", "b"].reduce(joinPath);

// The methods of an index are compared as methods
expectAssignable<Index<{ id: number }>>(createIndex(blog));
expectNotAssignable<Index<Blog>>(createIndex({ id: 1 }));
