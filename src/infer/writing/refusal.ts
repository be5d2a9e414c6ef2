// Which hazards each function refuses, and the message that the compiler shows for each hazard.

import type { Accepted, Hazard } from "../nodes/slot.js";
import type { SurelyFits } from "../undecided/detect.js";
import type { IsMarked } from "./covered-keys.js";
import type { ListHazard, ListHazards } from "./lists.js";
import type { WriteOf } from "./targets.js";

/** What a path is checked for. Each write has rules of its own, on top of those for reading. */
export type AnyUse =
  "get" | "set" | "setIn" | "remove" | "removeIn" | "insert" | "insertIn" | "pick" | "omit" | "mapIn";

type EveryWrite = "length" | "inSet" | "proto" | "endsDeep" | "readingRef";
type EveryStore = "numberKey" | "createsMap" | "createsObject" | "createsArray" | "noValue";

/** The hazards that make each use a compile error. */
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

/**
 * How to write an integer in each spelling, so that a missing parent is created as an array (`index`) or as an
 * object (`key`).
 */
interface IntegerAdvice {
  dot: {
    index: "Write the index in brackets, as in list[1]";
    key: "Write the key in quotes, as in record['0']";
  };
  slash: { index: "Update the whole array instead"; key: "Update the whole object instead" };
  array: { index: "Update the whole array instead"; key: "Write the key as a string, such as '0'" };
  proxy: { index: "Write the index as $at('[1]')"; key: "Write the key as $at(['0'])" };
}

export type SpellingOf<Path> = Path extends `/${string}` ? "slash" : Path extends string ? "dot" : "array";

interface Messages<Spelling extends keyof IntegerAdvice> extends Record<Hazard | ListHazard, string> {
  root: "The path is empty, so it names the data itself. Add a key, or use setIn or updateIn to replace the data";
  readonly: "This path leads to a readonly value. Use setIn, updateIn or removeIn to change a copy";
  required: "This path leads to a required value, which cannot be removed. Make it optional in the type, or use omit to get a copy without it";
  length: "The length of a list cannot be changed directly. Insert or remove items instead";
  inSet: "The items of a Set cannot be replaced or removed by a path. Update the whole Set instead";
  throughSet: "This path goes through a Set, which cannot be copied. Change the data in place, or update the whole Set";
  numberKey: "This would add a number key to a Map that has string keys. Write the key as a string";
  createsMap: "A Map or Set on this path may be missing, and a write cannot create it. Update the whole Map or Set instead";
  createsObject: `An array on this path may be missing, and this index would create an object in its place. ${IntegerAdvice[Spelling]["index"]}`;
  createsArray: `An object on this path may be missing, and this integer would create an array in its place. ${IntegerAdvice[Spelling]["key"]}`;
  proto: "A write cannot go through __proto__. Use another key";
  deep: "pick does not accept **. Name the paths to keep, or use omit";
  endsDeep: "A write cannot end in **. Add the key to change, as in **.name";
  readingRef: "This proxy continues with a PathRef that can only be read. Give the PathRef a Write type other than never";
  noList: "This path does not lead to an array. Give the path of the array, and pass any index as the last argument";
  tuple: "This path leads to a tuple, and one more item would not fit its type. Update the whole tuple instead";
  readonlyList: "This path leads to a readonly array. Use insertIn to add the item to a copy";
  untypedList: "This array has the type never[], as an empty [] does. Give it an item type, as in [] as string[]";
  noItem: "This path leads to several arrays, and no item fits all of them. Insert into each array separately";
  noValue: "No value fits everything that this path can lead to. Write to each place separately, or replace the whole object";
}

/** The message that says why the use `Use` is refused for these targets, or `never` if it is allowed. */
export type Refusal<
  Targets,
  Use extends AnyUse,
  Spelling extends keyof IntegerAdvice = "proxy",
> = Messages<Spelling>[Extract<HazardsFor<Targets, Use>, Refused[Use]>];

type HazardsFor<Targets, Use extends AnyUse> =
  | Targets["hazards" & keyof Targets]
  | NoValue<Targets, Use>
  | (Use extends "insert" | "insertIn" ? ListHazards<Targets> : never);

/**
 * The hazard that no value fits all targets. It is checked only for uses that store a value, because the
 * intersection of many large unions can be more than the compiler can work out.
 */
type NoValue<Targets, Use extends AnyUse> = "noValue" extends Refused[Use]
  ? SurelyFits<Accepted<WriteOf<Targets>>, never, Targets> extends true
    ? IsMarked<Targets, Use> extends true
      ? never
      : "noValue"
    : never
  : never;
