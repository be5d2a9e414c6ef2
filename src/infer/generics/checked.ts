// What a `ValidPath` is inside the function that takes it, where its `Path` is still a type parameter.
import type { ValidPath } from "../checking/valid-path.js";
import type { AnyUse } from "../writing/refusal.js";
import type { Box, Surely } from "./detect.js";

/**
 * Carries arguments to be inferred. Two are related whatever their last three, so that `Checked` alone decides on
 * those. Other `Data` must differ here, or the compiler would compare two whole verdicts, which is slow.
 */
export interface Terms<Data, _For, _Value, _Write> {
  data: (data: Data) => Data;
}

/**
 * A checked path fits where less is asked: fewer uses, a wider `Value`, a narrower `Write`. The template has
 * the compiler compare two paths by these members, where it would ask for the very same `For`.
 */
export type Checked<Data, For extends AnyUse, Value, Write> = {
  readonly "~checked": {
    data: (data: Data) => Data;
    serves: (use: `${"get" | Implied<For>}`) => void;
    read: Value;
    takes: (value: Write) => void;
  };
};

/** What can be done in place can be done to a copy. */
export type Implied<For extends AnyUse> = For | Weaker[For & keyof Weaker];

interface Weaker {
  set: "setIn" | "insert" | "insertIn" | "mapIn";
  setIn: "insertIn" | "mapIn";
  remove: "removeIn" | "omit";
  removeIn: "omit";
}

/** What a path must take unless that is said: for a write, any `Value` but the `undefined` of a miss. */
export type UsualWrite<For, Value> = For extends "set" | "setIn"
  ? unknown extends Value
    ? never
    : Exclude<Value, undefined>
  : never;

/** The arguments of a `ValidPath`. Any other path is checked for no data. */
export type TermsOf<Given, Now> =
  Surely<Given, { "~checked": unknown }, Now> extends false
    ? NoTerms<Given>
    : Box<Given> extends Box<ValidPath<infer Data, infer Path, infer For, infer Value, infer Write>>
      ? { data: Data; path: Path; use: For; value: Value; write: Write }
      : NoTerms<Given>;

type NoTerms<Path> = { data: never; path: Path; use: "get"; value: unknown; write: never };
