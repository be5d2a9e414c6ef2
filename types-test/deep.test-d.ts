import type { Identifier, Program } from "estree";
import { at, get, removeIn, set, setIn, updateIn, type WriteValue } from "keytrail";
import { expectType } from "tsd";
import { type Folder, type Json, json, of, tree } from "./data.js";

expectType<string[]>(get(tree, "**.name"));
expectType<number[]>(get(tree, "**.size"));
expectType<number[]>(at(tree).$deep.size.$get());
expectType<(number | undefined)[][]>(get(tree, "**.children.*.size"));
expectType<string[]>(get(tree, "**.children[].name"));
expectType<(Folder | Folder[] | string | number)[]>(get(tree, "**"));
expectType<Json[]>(get(json, "**.id"));
expectType<unknown[]>(get(of<{ a: { id: 1 }; b: unknown }>(), "**.id"));
expectType<(string | number)[]>(get(of<{ id: string; more: Record<string, number> }>(), "**.id"));
expectType<(1 | 2)[]>(
  get(of<{ m: Map<number, { id: 1 }>; s: Set<{ id: 2 }>; empty: Record<never, 0> }>(), "**.id"),
);
expectType<1[]>(get(of<{ a: { a: { a: { a: { a: { a: { a: { a: { id: 1 } } } } } } } } }>(), "**.id"));
expectType<boolean[]>(get(of<Program>(), "**.computed"));
expectType<Program>(updateIn(of<Program>(), "**[type=Identifier]", (node) => ({ ...node, name: "a" })));
expectType<Identifier>(of<WriteValue<Program, "**[type=Identifier]">>());
// @ts-expect-error: a label or a function's name cannot be `this`
setIn(of<Program>(), "**[type=Identifier]", { type: "ThisExpression" });

// The inner type is assignable to the outer one, and must still be searched
expectType<1[]>(get(of<{ next?: { next?: undefined; id: 1 } }>(), "**.id"));

// Types that never stop growing
interface Grows<Value> {
  value: Value;
  list: Grows<Value[]>;
  box: Grows<{ value: Value }>;
  pair: Grows<[Value, Value]>;
  set: Grows<Set<Value>>;
  maybe: Grows<{ maybe?: Value }>;
}
expectType<unknown[]>(get(of<Grows<1>>(), "**.value"));
expectType<unknown[]>(get(of<HTMLElement>(), "**.id"));

expectType<Folder>(set(tree, "**.name", "x"));
expectType<Folder>(removeIn(tree, "**.size"));
// @ts-expect-error
get(tree, "**.nam");
// @ts-expect-error
set(tree, "**.name", 1);
// @ts-expect-error
set(of<unknown>(), "a.**", 1);
// @ts-expect-error
removeIn(tree, "**.name");
