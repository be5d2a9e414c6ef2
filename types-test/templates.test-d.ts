// A template with a generic key is checked against the key's constraint.
import { get, getAs, insertIn, omit, pick, removeIn, set, setIn, updateIn, type WriteValue } from "keytrail";
import { expectType } from "tsd";
import { type Blog, blog, index, type Post } from "./data.js";

type Bob = Blog["users"]["Bob"];

export function reads<K extends keyof Bob, Wrong extends "age" | "height">(key: K, wrong: Wrong) {
  expectType<unknown>(get(blog, `users.Bob.${key}`));
  expectType<unknown>(get(blog, `users.Bob.${key}`, 0));
  getAs(blog, `users.Bob.${key}`, String);
  pick(blog, [`users.Bob.${key}`]);
  // @ts-expect-error
  get(blog, `usres.Bob.${key}`);
  // @ts-expect-error
  get(blog, `users.Bob.${wrong}`, 0);
  // @ts-expect-error
  omit(blog, [`users.Bob.${wrong}`]);
}

export function writes<K extends keyof Bob>(
  key: K,
  value: Bob[K],
  named: WriteValue<Blog, `users.Bob.${K}`>,
) {
  expectType<Blog>(setIn(blog, `users.Bob.${key}`, value));
  setIn(blog, `users.Bob.${key}`, named);
  updateIn(blog, `users.Bob.${key}`, (current) => current);
  updateIn(blog, `users.Bob.${key}`, () => value);
  // @ts-expect-error it fits neither key
  setIn(blog, `users.Bob.${key}`, false);
  // @ts-expect-error it fits only one key
  setIn(blog, `users.Bob.${key}`, 1);
  // @ts-expect-error
  updateIn(blog, `users.Bob.${key}`, () => 1);
  // @ts-expect-error both keys are required
  removeIn(blog, `users.Bob.${key}`);
}

export function besideOtherHoles<Text extends "title" | "note", K extends keyof Post, Id extends string>(
  text: Text,
  key: K,
  value: Post[K],
  id: Id,
) {
  setIn(blog, `posts.${index}.${text}`, "a");
  setIn(blog, `posts.${index}.${key}`, value);
  setIn(blog, `counts.${id}`, 1);
  // @ts-expect-error
  setIn(blog, `posts.${index}.${key}`, "a");
  // @ts-expect-error
  setIn(blog, `counts.${id}`, value);
}

export function keepsAnUnknownValue<Id extends string, Other>(id: Id, other: Other) {
  updateIn(blog, `counts.${id}`, (current) => current);
  updateIn(blog, `counts.${id}`, (current) => current ?? 0);
  updateIn(blog, `counts.${id}`, (current) => (typeof current === "number" ? current + 1 : current));
  // @ts-expect-error
  updateIn(blog, `counts.${id}`, (current) => current ?? "none");
  // @ts-expect-error
  updateIn(blog, `counts.${id}`, () => other);
}

export function lists<K extends "a" | "b">(data: { on: { a: ("x" | "y")[]; b: ("x" | "z")[] } }, key: K) {
  insertIn(data, `on.${key}`, "x");
  updateIn(data, `on.${key}`, () => ["x"]);
  // @ts-expect-error
  insertIn(data, `on.${key}`, "y");
}

export function onAConstraint<T extends Blog, K extends keyof Bob>(data: T, key: K, value: Bob[K]) {
  expectType<T>(setIn(data, `users.Bob.${key}`, value));
  // @ts-expect-error
  setIn(data, `users.Bob.${key}`, false);
  // @ts-expect-error
  pick(data, [`users.Eve.${key}`]);
}

export const onUnknownData = <K extends "a">(data: unknown, key: K) => set(data, `any.${key}`, 1);
