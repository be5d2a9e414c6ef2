// A shortcut past the slots, for reading a named key from plain objects, arrays and leaves. The
// compiler builds a type's table once, and then finds each key in it with no work per member.
import type { InheritedName } from "./key-slots.js";
import type { Leaf, Special } from "./kind.js";
import type { IsTuple } from "./list-slots.js";

/** The keys that `Table` answers for: none if any member needs its slots. */
export type TableKeys<Node> = false extends Lookup<Node>["keys"] ? never : Lookup<Node>["keys"] & string;

export type Table<Node> = Lookup<Node>["table"];

type Lookup<Node> = Node extends Special
  ? SpecialLookup<Node>
  : keyof Node extends never
    ? NoLookup
    : keyof Node & Irregular extends never
      ? ObjectLookup<Node>
      : NoLookup;

type SpecialLookup<Member> = Member extends Leaf
  ? LeafLookup
  : Member extends readonly unknown[]
    ? IsTuple<Member> extends true
      ? NoLookup
      : ArrayLookup<Member[number]>
    : NoLookup;

/** Meets the names that count only as own data, and the keys of any index signature, but no other key. */
type Irregular = InheritedName | `${string}\0${string}` | -0.5;

interface ObjectLookup<Owner> {
  keys: keyof Owner;
  // A copy, since in an intersection with the type itself, its `this` would come to mean that intersection.
  table: { [Name in keyof Owner]: Owner[Name] } & Otherwise;
}

interface ArrayLookup<Item> {
  keys: "0" | "length";
  table: { 0: Item | undefined; length: number } & Otherwise;
}

interface LeafLookup {
  keys: never;
  table: Otherwise;
}

interface NoLookup {
  keys: false;
  table: Otherwise;
}

interface Otherwise {
  [name: string]: undefined;
}
