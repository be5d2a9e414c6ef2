// Which hazards each use refuses, and the words that the compiler shows for them.
import type { Use } from "../checking/path-ref.js";
import type { Hazard } from "../nodes/slot.js";
import type { Accepted, WriteOf } from "./targets.js";

/** Stands where a path should. No argument fits it, and the compiler's error prints the message. */
export interface PathProblem<Message> {
  problem: Message;
}

type EveryWrite = "length" | "inSet" | "proto" | "endsDeep";
type EveryStore = "numberKey" | "createsMap" | "createsObject" | "createsArray" | "noValue";

interface Refused {
  get: never;
  set: EveryWrite | EveryStore | "root" | "readonly";
  setIn: EveryWrite | EveryStore | "throughSet";
  remove: EveryWrite | "root" | "required" | "readonly";
  removeIn: EveryWrite | "root" | "required" | "throughSet";
}

interface Messages extends Record<Hazard, string> {
  root: "Only setIn and updateIn can replace the root, and nothing removes it";
  readonly: "The target is readonly: change a copy with setIn, updateIn or removeIn";
  required: "The target is required: only optional keys, record and Map keys and array items can be removed";
  length: "The length of a list cannot be written";
  inSet: "The items of a Set cannot be replaced or removed";
  throughSet: "A Set on this path cannot be copied: write in place";
  numberKey: "This would add a number key to a Map of strings: write the key as a string";
  createsMap: "A Map or Set on this path may be missing, and a write cannot create one: set it first";
  createsObject: "An array on this path may be missing, and this index would create an object: write it as [n]";
  createsArray: "An object on this path may be missing, and this integer would create an array: write it as ['n']";
  proto: "A write cannot go through __proto__";
  endsDeep: "A write cannot end in **";
  noValue: "No value fits all the targets of this path: write them one by one";
}

/** Why this use of these targets is refused, or `never`. */
export type Refusal<Targets, For extends Use> = Messages[Refused[For] &
  (Targets["hazards" & keyof Targets] | ([Accepted<WriteOf<Targets>>] extends [never] ? "noValue" : never))];

export type Unless<Message, Allowed> = [Message] extends [never]
  ? Allowed
  : Message extends string
    ? PathProblem<Message>
    : never;
