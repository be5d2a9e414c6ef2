// Objects that have both an index signature and named keys.
import { at, flatten, get, mapIn, pathOf, remove, set, updateIn } from "keytrail";
import { expectType } from "tsd";
import { of, text } from "./data.js";

interface Meta {
  v: string;
}
const counts = of<{ [key: string]: number } & { meta: Meta }>();
const nested = of<{ [key: string]: { v: number } } & { meta: Meta }>();

// A wildcard, or a key in a variable, can find the named keys too
expectType<(number | Meta)[]>(get(counts, "*"));
expectType<(number | Meta)[]>(at(counts).$each.$get());
expectType<number | Meta | undefined>(get(counts, [text]));
expectType<(number | string)[]>(get(nested, "*.v"));
expectType<Record<string, number | string>>(flatten(counts));
expectType<(number | string)[]>(get(of<{ [index: number]: number } & { 0: string }>(), "*"));
expectType<(number | string)[]>(get(of<{ [key: `x-${string}`]: number } & { "x-id": string }>(), "*"));
mapIn(counts, "*", (value) => expectType<number | Meta>(value));
// @ts-expect-error `meta.v` is a string
export const versions: (number | { v: number })[] = get(nested, "**.v");

// A literal key finds only one of the two
expectType<Meta>(get(counts, "meta"));
expectType<number | undefined>(get(counts, "other"));

// A named key that fits the signature adds nothing
expectType<number[]>(get(of<{ [key: string]: number; total: 1 }>(), "*"));

// A write by `*` must suit the named keys
const open = of<{ size: number; [key: string]: unknown }>();
set(open, "*", 1);
// @ts-expect-error
set(open, "*", "large");
// @ts-expect-error
remove(open, "*");
// @ts-expect-error
set(of<{ size: { cm: number }; [key: string]: unknown }>(), "*.cm", "large");

// An updater can treat each value by its own type, so it may return the type that it receives
const mixed = of<{ id: string; size: number; [key: string]: unknown }>();
updateIn(mixed, "*", (value) => (typeof value === "string" ? value.trim() : value));
updateIn(mixed, pathOf<typeof mixed>().$each, (value) => value);
at(mixed).$each.$update((value) => value);
updateIn(of<{ main: { on: boolean; size: 1 }; [key: string]: { on: boolean } }>(), "*", (old) => ({
  ...old,
  on: true,
}));
export const same = <T extends typeof mixed>(data: T): T => updateIn(data, "*", (value) => value);
// @ts-expect-error
set(mixed, "*", 1);
// @ts-expect-error
updateIn(counts, "*", String);

// A key in a variable is checked as in an assignment, by the signature alone
set(open, [text], "large");
set(counts, [text], 1);
remove(open, [text]);
