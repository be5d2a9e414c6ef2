// A cheap way to read a named key from objects, arrays and leaves, without working out any slots. The
// compiler builds the table of a type once, and every later step is a single indexed access such as
// `Table<Post>["title"]`.
import type { InheritedName } from "./key-slots.js";
import type { IsTuple } from "./list-slots.js";
import type { AnyIndexKey, Leaf, Special } from "./node-kind.js";

/** The keys that can be looked up in `Table<Node>`. It is `never` if any member of `Node` needs its slots. */
export type TableKeys<Node> = false extends Lookup<Node>["keys"] ? never : Lookup<Node>["keys"] & string;

/** What each key reads in `Node`. A member that lacks the key gives `undefined`. */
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

/** A type has no table if it has an index signature, or a name of `Object.prototype`. Each needs an extra rule. */
type Irregular = InheritedName | AnyIndexKey;

interface ObjectLookup<Owner> {
  keys: keyof Owner;
  // The mapped type copies `Owner`. In `Owner & Otherwise`, a `this` type would refer to the whole intersection.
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

/** The `false` in `keys` makes `TableKeys` reject the whole union. */
interface NoLookup {
  keys: false;
  table: Otherwise;
}

/** Makes every other key read `undefined`. */
interface Otherwise {
  [name: string]: undefined;
}
