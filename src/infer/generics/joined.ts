// What `joinPath` takes and gives: a path that is checked for what its second part leads to.
import type { PrintSteps } from "../../path/print.js";
import type { Parse, ROUTE, Routed } from "../../path/route.js";
import type { PathProblem } from "../checking/problem.js";
import type { ValidPath } from "../checking/valid-path.js";
import type { Get } from "../reading/results.js";
import type { AnyUse, Refusal } from "../writing/refusal.js";
import type { TargetsOf, WriteValue } from "../writing/targets.js";
import type { Implied, TermsOf } from "./checked.js";
import type { IsGeneric, Postponed, Sealed, Surely, Unnamed } from "./detect.js";
import type { PathRef } from "./path-ref.js";

/** The same facts as a `ValidPath` has. A recorded path that takes a value takes it in place too. */
type PrefixTerms<Prefix, Now> =
  Surely<Prefix, Routed, Now> extends true
    ? Prefix[typeof ROUTE & keyof Prefix] extends {
        root: (data: infer Data) => void;
        read: infer Value;
        takes: (value: infer Write) => void;
      }
      ? { data: Data; path: Routed; use: "set"; value: Value; write: Write }
      : never
    : TermsOf<Prefix, Now>;

interface AnyTerms {
  data: unknown;
  path: unknown;
  use: unknown;
  value: unknown;
  write: unknown;
}

/** What the second part is checked against. */
export type ValueAfter<Prefix, Now> = Postponed<PrefixTerms<Prefix, Now>["value"], Now>;

/** A string cannot hold a `where`. */
export type WithoutWhere<Prefix, Rest, Now> = Sealed<
  (Surely<Prefix, Routed, Now> extends true ? false : HasWhere<Rest, Now>) extends true
    ? PathProblem<"A where cannot be written as text: use a filter, or a recorded path as the prefix">
    : unknown
>;

type HasWhere<Path, Now> =
  Surely<Path, readonly unknown[], Now> extends true
    ? Surely<Path, readonly PropertyKey[], Now> extends true
      ? false
      : true
    : false;

export type Joined<Prefix, Rest, For, Value, Write, Now> = Postponed<
  Join<PrefixTerms<Prefix, Now>, RestTerms<PrefixTerms<Prefix, Now>, Rest, For, Value, Write, Now>, Now>,
  Now
>;

type Join<Start extends AnyTerms, End extends AnyTerms, Now> =
  Surely<Start["path"], Routed, Now> extends true
    ? PathRef<Start["data"], End["value"], "set" extends End["use"] ? End["write"] : never>
    : IsGeneric<Start["path"], Now> extends false
      ? KnownText<Spelled<Start["path"]>, End["path"]>
      : Surely<unknown, End["value"], Now> extends true
        ? string
        : ValidPath<
            Start["data"],
            JoinedText<Start["path"], End["path"]>,
            [End["use"]] extends [never] ? "get" : End["use"] & AnyUse,
            End["value"],
            [End["use"] & ("set" | "setIn")] extends [never] ? never : End["write"]
          >;

/** A second part that is a `ValidPath` has been checked for its own terms. Any other is checked here. */
type RestTerms<Start extends AnyTerms, Rest, For, Value, Write, Now> =
  IsGeneric<Rest, Now> extends true
    ? {
        data: unknown;
        path: Rest;
        use: WritesBelow<Start, Now> & Implied<For & AnyUse>;
        value: Value;
        write: Write;
      }
    : {
        data: unknown;
        path: Spelled<Rest>;
        use: Allowed<WritesBelow<Start, Now>, Start, Parse<Rest>, Now>;
        value: Get<Start["value"], Rest>;
        write: WriteValue<Start["value"], Rest> & WriteValue<Start["write"], Rest>;
      };

/** A prefix that takes a whole `Write` says what its parts take, and which of them may be absent. */
type WritesBelow<Start extends AnyTerms, Now> =
  Surely<Start["write"], never, Now> extends true
    ? never
    :
        | ("set" extends Start["use"] ? "set" | "remove" : never)
        | ([Start["use"] & ("set" | "setIn")] extends [never] ? never : "setIn" | "removeIn");

type Allowed<For, Start extends AnyTerms, Steps, Now> = For extends AnyUse
  ? Surely<
      Refusal<TargetsOf<Start["value"], Steps> | TargetsOf<Start["write"], Steps>, For>,
      never,
      Now
    > extends true
    ? For
    : never
  : never;

/** A path in the dot spelling. */
type Spelled<Path> = Path extends `/${string}` | readonly unknown[] ? PrintSteps<Parse<Path>> : Path;

/** It is short, since a declaration that names a joined path has to spell it out. */
type JoinedText<Head, Tail> = Unnamed<
  Head extends ""
    ? Tail
    : Head extends `/${string}` | readonly unknown[]
      ? string
      : `${Head & string}${Tail extends "" | `[${string}` ? "" : "."}${Tail & string}`
>;

/** An unchecked part leaves the whole unchecked. */
type KnownText<Head, Tail> = [Extract<string, Head | Tail>] extends [never] ? JoinedText<Head, Tail> : string;
