// What a `ValidPath` is inside the function that takes it, where its `Path` is still a type parameter.
//
// There the `ValidPath` stays undecided, and acts as `P & Checked<…>`: a string that carries a record of what it was
// checked for. That record decides which parameters the path can be passed on to.
import type { AnyUse } from "../writing/refusal.js";

/**
 * Holds the type arguments of a `ValidPath` other than `Path`, so that a call can infer them.
 *
 * The last three are unused on purpose. The compiler then ignores them when it compares two paths, and leaves that
 * comparison to `Checked`. `Data` is used, so that the compiler tells paths into different data apart at once, without
 * a slow comparison of their verdicts.
 */
export interface Terms<Data, _Use, _Value, _Write> {
  data: (data: Data) => Data;
}

/**
 * A checked path fits a parameter that asks for less: a weaker use, a wider `Value` or a narrower `Write`. The template
 * literal in `serves` makes the compiler compare two `Checked` types property by property. Without it, their `Use`
 * would have to be identical.
 */
export type Checked<Data, Use extends AnyUse, Value, Write> = {
  readonly "~checked": {
    data: (data: Data) => Data;
    serves: (use: `${"get" | Implied<Use>}`) => void;
    read: Value;
    takes: (value: Write) => void;
  };
};

/** The uses that a path serves if it was checked for `Use`. A path that can be written in place suits a copy too. */
export type Implied<Use extends AnyUse> = Use | Weaker[Use & keyof Weaker];

interface Weaker {
  set: "setIn" | "insert" | "insertIn" | "mapIn";
  setIn: "insertIn" | "mapIn";
  remove: "removeIn" | "omit";
  removeIn: "omit";
}

/**
 * The default `Write`. A path for `set` or `setIn` must accept its `Value` without `undefined`, because `undefined` may
 * only mean that the value is missing. `never` asks for nothing.
 */
export type UsualWrite<Use, Value> = Use extends "set" | "setIn"
  ? unknown extends Value
    ? never
    : Exclude<Value, undefined>
  : never;
