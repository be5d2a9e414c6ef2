// Which hazards each use refuses, and the words that the compiler shows for them.
import type { Surely } from "../generics/detect.js";
import type { Hazard } from "../nodes/slot.js";
import type { ListHazard, ListHazards } from "./lists.js";
import type { Accepted, WriteOf } from "./targets.js";

/** What a path is checked for. Each write has rules of its own, on top of those for reading. */
export type AnyUse =
  "get" | "set" | "setIn" | "remove" | "removeIn" | "insert" | "insertIn" | "pick" | "omit" | "mapIn";

type EveryWrite = "length" | "inSet" | "proto" | "endsDeep";
type EveryStore = "numberKey" | "createsMap" | "createsObject" | "createsArray" | "noValue";

interface Refused {
  get: never;
  set: EveryWrite | EveryStore | "root" | "readonly";
  setIn: EveryWrite | EveryStore | "throughSet";
  remove: EveryWrite | "root" | "required" | "readonly";
  removeIn: EveryWrite | "root" | "required" | "throughSet";
  insert: Exclude<EveryWrite | EveryStore, "inSet" | "noValue"> | ListHazard;
  insertIn: Exclude<EveryWrite | EveryStore, "noValue"> | "throughSet" | Exclude<ListHazard, "readonlyList">;
  pick: "deep";
  omit: EveryWrite | "root" | "throughSet";
  mapIn: EveryWrite | "throughSet";
}

/** How to name an index, and an integer key, so that a missing parent is created as the right kind. */
interface Advice {
  dot: { index: "write it as [n]"; key: "write it as ['n']" };
  slash: { index: "update the whole array"; key: "update the whole object" };
  array: { index: "update the whole array"; key: "write it as a string" };
  proxy: { index: "write it as $at('[n]')"; key: "write it as $at(['n'])" };
}

export type SpellingOf<Path> = Path extends `/${string}` ? "slash" : Path extends string ? "dot" : "array";

interface Messages<Spelling extends keyof Advice> extends Record<Hazard | ListHazard, string> {
  root: "Only setIn and updateIn can replace the root, and nothing removes it";
  readonly: "The target is readonly: change a copy with setIn, updateIn or removeIn";
  required: "The target is required: only optional keys, record and Map keys and array items can be removed";
  length: "The length of a list cannot be written";
  inSet: "The items of a Set cannot be replaced or removed";
  throughSet: "A Set on this path cannot be copied: write in place";
  numberKey: "This would add a number key to a Map of strings: write the key as a string";
  createsMap: "A Map or Set on this path may be missing, and a write cannot create one: update it as a whole";
  createsObject: `An array on this path may be missing, and this index would create an object: ${Advice[Spelling]["index"]}`;
  createsArray: `An object on this path may be missing, and this integer would create an array: ${Advice[Spelling]["key"]}`;
  proto: "A write cannot go through __proto__";
  deep: "pick takes no **, since it keeps only what is named";
  endsDeep: "A write cannot end in **";
  noList: "Only an array takes an item: the path must lead to one";
  tuple: "A tuple cannot take one more item, unless it is open and its items are all of one type";
  readonlyList: "The array is readonly: add to a copy with insertIn";
  noItem: "No item fits all the arrays of this path: add to them one by one";
  noValue: "No value fits all the targets of this path: write them one by one";
}

/** Why this use of these targets is refused, or `never`. */
export type Refusal<
  Targets,
  For extends AnyUse,
  Spelling extends keyof Advice = "proxy",
> = Messages<Spelling>[Refused[For] &
  (
    | Targets["hazards" & keyof Targets]
    | NoValue<Targets, For>
    | (For extends "insert" | "insertIn" ? ListHazards<Targets> : never)
  )];

/** Asked only for a store: what fits many large unions can be too much for the compiler to work out. */
type NoValue<Targets, For extends AnyUse> = "noValue" extends Refused[For]
  ? Surely<Accepted<WriteOf<Targets>>, never, Targets> extends true
    ? "noValue"
    : never
  : never;
