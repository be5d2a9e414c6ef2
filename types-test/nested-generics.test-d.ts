// Paths that go into a type parameter inside the data, and array paths with a generic key.
import {
  at,
  createIndex,
  entries,
  first,
  get,
  getOrThrow,
  has,
  insertIn,
  mapIn,
  omit,
  pick,
  remove,
  removeIn,
  set,
  setIn,
  updateIn,
  where,
} from "keytrail";
import { expectAssignable, expectType } from "tsd";

interface Row {
  id: number;
  title: string;
  done: boolean;
  note?: string;
  tags: string[];
}

export function readList<T extends Row>(rows: T[], id: number) {
  expectType<string[]>(get(rows, "*.title"));
  expectType<string | undefined>(get(rows, "0.title"));
  expectType<string[]>(get(rows, [where({ id }), "title"]));
  expectType<string[]>(get(rows, "[done=true].note", ""));
  expectType<string>(getOrThrow(rows, "0.note"));
  expectType<number | undefined>(first(rows, "*.id"));
  expectType<[path: string, value: string][]>(entries(rows, "*.tags.*"));
  expectType<boolean>(has(rows, "*.note"));
  expectType<string[]>(createIndex(rows).get("*.title"));
  // A path that ends at the item reads `T` itself.
  expectType<T[]>(get(rows, "*"));
  expectAssignable<T | undefined>(first(rows, [where({ id })]));
  // @ts-expect-error
  get(rows, "*.titel");
  // @ts-expect-error
  get(rows, [where({ di: id }), "title"]);
}

export function writeList<T extends Row>(rows: T[], row: T, id: T["id"]) {
  expectType<T[]>(setIn(rows, [where({ id }), "done"], true));
  expectType<T[]>(set(rows, "*.done", false));
  expectType<T[]>(updateIn(rows, "[id=1].title", (title) => title.trim()));
  expectType<T[]>(updateIn(rows, [where({ id })], (found) => ({ ...found, done: true })));
  expectType<T[]>(setIn(rows, [where({ id })], row));
  expectType<T[]>(insertIn(rows, "*.tags", "new"));
  expectType<T[]>(removeIn(rows, [where({ id })]));
  expectType<T[]>(remove(rows, "*.note"));
  // @ts-expect-error
  setIn(rows, "*.done", "yes");
  // @ts-expect-error
  setIn(rows, "*.doen", true);
  // @ts-expect-error a `Row` may lack keys that `T` has
  setIn(rows, [where({ id })], {} as Row);
  // @ts-expect-error
  removeIn(rows, "*.title");
}

export function otherContainers<T extends Row>(
  page: { rows: readonly T[]; chosen?: T; byId: Record<string, T>; cache: Map<number, T> },
  key: string,
) {
  expectType<string[]>(get(page, "rows.*.title"));
  expectType<string | undefined>(get(page, "chosen.title"));
  expectType<string | undefined>(get(page, ["byId", key, "title"]));
  expectType<string | undefined>(get(page, ["cache", 1, "title"]));
  expectType<typeof page>(setIn(page, "rows.0.done", true));
  // @ts-expect-error the items of a readonly array cannot be replaced in place
  remove(page, "rows.0");
}

export function entities<T extends Row, U>(byId: Record<string, T>, open: Record<string, U>, id: string) {
  expectAssignable<T[]>(get(byId, "*"));
  expectType<typeof byId>(updateIn(byId, "*", (row) => ({ ...row, done: true })));
  expectType<typeof byId>(mapIn(byId, [id, "title"], (title) => title.trim()));
  expectType<typeof byId>(at(byId).$at(`${id}.note`).$removeIn());
  expectType<typeof open>(removeIn(open, `${id}.note`));
}

export function reshapeList<T extends Row>(rows: T[]) {
  expectType<{ id: number }[]>(pick(rows, ["*.id"]));
  expectAssignable<{ id: number; title: string }[]>(omit(rows, ["*.tags"]));
  expectAssignable<{ id: string }[]>(mapIn(rows, "*.id", String));
}

export function proxyOfList<T extends Row>(rows: T[], id: number) {
  expectType<string[]>(at(rows).$each.title.$get());
  expectType<T[]>(at(rows).$at(where({ id })).done.$setIn(true));
  // @ts-expect-error
  at(rows).$each.done.$setIn("yes");
}

export function withoutConstraint<T, U extends object>(rows: T[], objects: U[]) {
  expectType<T | undefined>(get(rows, "0"));
  // @ts-expect-error
  get(rows, "*.id");
  // @ts-expect-error
  get(objects, "*.id");
}

export function genericKey<K extends keyof Row>(rows: Row[], id: number, key: K, value: Row[K]) {
  expectType<Row[]>(setIn(rows, [where({ id }), key], value));
  expectType<Row[]>(updateIn(rows, [where({ id }), key], (current) => current));
  expectType<Row[K][]>(get(rows, [where({ id }), key]));
  expectType<Row[K] | undefined>(get(rows, [0, key]));
  // @ts-expect-error the value does not fit every key
  setIn(rows, [0, key], "text");
  // @ts-expect-error not every key is optional
  removeIn(rows, [0, key]);
  // @ts-expect-error
  get({ rows }, ["rwos", 0, key]);
}

export function keyInTheMiddle<K extends "draft" | "saved">(state: { draft: Row; saved: Row }, key: K) {
  expectType<string>(get(state, [key, "title"]));
  expectType<typeof state>(setIn(state, [key, "done"], true));
  // @ts-expect-error
  setIn(state, [key, "done"], 1);
}

export function keyThatMayBeWrong<K extends "title" | "name">(row: Row, key: K) {
  // @ts-expect-error
  get(row, [key]);
}

export function bothGeneric<T extends Row, K extends keyof T>(rows: T[], id: number, key: K, value: T[K]) {
  expectType<T[]>(setIn(rows, [where({ id }), key], value));
  expectType<T[K][]>(get(rows, [where({ id }), key]));
  // @ts-expect-error
  setIn(rows, [where({ id }), key], 1);
  // @ts-expect-error nothing says that the key is optional
  removeIn(rows, [0, key]);
}
