import type { Parse, ROUTE, Routed } from "../../path/route.js";
import type { Wildcard } from "../../path/step.js";
import type { RecordedFor } from "../reading/path-ref.js";
import type { Resolve } from "../reading/results.js";
import type { HiddenUntilKnown } from "../undecided/delay.js";
import type { IsGeneric, NeverOnceKnown } from "../undecided/detect.js";
import type { AnyUse, Refusal, SpellingOf } from "../writing/refusal.js";
import type { TargetsOf } from "../writing/targets.js";
import type { Checked, Terms, UsualWrite } from "./checked.js";
import type { Suggestions } from "./choices.js";
import type { Expected, KeyListing } from "./expected.js";
import type { MeetsGeneric, PathProblem, Unless } from "./problem.js";
import type { ChoicesFor, Mismatch } from "./value.js";

/**
 * The type for a path parameter in your own function. The caller gets completion, and a typo is a compile error that
 * lists the valid choices. Inside the function, you can pass the path to `get` and the other functions.
 *
 * @typeParam Data The type of the data.
 * @typeParam Path A `const` type parameter of your function, which receives the caller's path.
 * @typeParam Use What the path is for: `"get"` (the default), `"set"`, `"setIn"`, `"remove"` or `"removeIn"`.
 * @typeParam Value The type that the path must read. By default it can read any type.
 * @typeParam Write The type that the path must accept. For a write, the default is `Value` without `undefined`.
 * @example
 * const config = { port: 80, hosts: [{ name: "a" }] };
 * const setting = <const P extends string>(path: ValidPath<typeof config, P>) => get(config, path);
 * setting("hosts.*.name"); // => ["a"]
 * const double = <T, const P extends string>(data: T, path: ValidPath<T, P, "get", number>) => get(data, path) * 2;
 * double(config, "port"); // => 160
 */
export type ValidPath<
  Data,
  Path,
  Use extends AnyUse = "get",
  Value = unknown,
  Write = UsualWrite<Use, Value>,
> =
  // The test passes once `Path` is concrete. Until then, the compiler treats this type as the union of both branches.
  // It infers nothing, so `Uses` is `unknown` and the true branch is `never`. Only `Path & Checked` is left.
  [Path, Terms<Data, Use, Value, Write>] extends [Path, Terms<Data, infer Uses, infer Reads, infer Takes>]
    ? HiddenUntilKnown<
        unknown extends Uses ? never : Decided<Judged<Data, Path, Uses & AnyUse, Reads, Takes>, Uses>
      >
    : Path & Checked<Data, Use, Value, Write>;

/** A verdict on a concrete path stays undecided only if the path meets a type parameter in the data. */
type Decided<Answer, Ready> =
  IsGeneric<NeverOnceKnown<Answer>, Ready> extends true ? PathProblem<MeetsGeneric> : Answer;

/**
 * Matches the end of a walk if the path is a valid string or array, and no other key starts with the path's last key.
 */
export interface NothingToSuggest {
  endings: never;
}

/** Whether a function with this use accepts the path. The first branch is a cheap answer for most paths. */
export type IsValid<Data, Path, Use extends AnyUse> =
  Resolve<Data, Path> extends NothingToSuggest
    ? Use extends "get"
      ? true
      : [Path] extends [never]
        ? true
        : Unless<WriteRefusal<Data, Path, Use>, true> extends true
          ? true
          : false
    : [Path] extends [Verdict<Data, Path, Use>]
      ? true
      : false;

/** `Verdict` if the `ValidPath` has neither a `Value` nor a `Write`, and otherwise `VerdictFor`. */
type Judged<Data, Path, Use extends AnyUse, Value, Write> = [unknown, Write] extends [Value, never]
  ? Verdict<Data, Path, Use>
  : VerdictFor<Data, Path, Use, Value, Write>;

/**
 * The type that the argument must have. For a valid path, that is the path itself and any suggestions. Otherwise it is
 * the valid choices at the first bad step, or a `PathProblem`. A union of paths passes only if every member does.
 */
export type Verdict<
  Data,
  Path,
  Use extends AnyUse,
  Listing extends KeyListing = "error",
> = unknown extends Path
  ? string
  : [Path] extends [Routed]
    ? Unless<RecordedRefusal<Path, Use>, RecordedFor<Use extends "get" | "pick" ? NonNullable<Data> : Data>>
    : [Path] extends [Check<Data, Path, Listing>]
      ? Unless<WriteRefusal<Data, Path, Use> | RecordedRefusal<Path, Use>, Path> | Suggestions<Data, Path>
      : Check<Data, Path, Listing>;

/** The verdict on a path that must also read a `Value` and accept a `Write`. */
type VerdictFor<Data, Path, Use extends AnyUse, Value, Write> = [Path] extends [Verdict<Data, Path, Use>]
  ? [Mismatch<Data, Path, Value, Write>] extends [never]
    ? Path | ChoicesFor<Data, Suggestions<Data, Path>, Value>
    : Mismatch<Data, Path, Value, Write> | ChoicesFor<Data, Suggestions<Data, Path>, Value>
  : ChoicesFor<Data, Verdict<Data, Path, Use>, Value, true>;

/** Why this use refuses the members of `Path` that are recorded paths, or `never`. */
type RecordedRefusal<Path, Use extends AnyUse> = Path extends Routed
  ? Path[typeof ROUTE] extends { refusals: Record<Use, infer Message> }
    ? Message
    : never
  : never;

/** Why this use refuses a valid path, or `never`. `pick` writes nothing, so it skips the search for targets. */
type WriteRefusal<Data, Path, Use extends AnyUse> = Use extends "get"
  ? never
  : Use extends "pick"
    ? Refusal<{ hazards: DeepIn<Parse<Exclude<Path, Routed>>> }, Use>
    : Refusal<TargetsOf<Data, Parse<Exclude<Path, Routed>>>, Use, SpellingOf<Path>>;

type DeepIn<Steps> = Steps extends unknown[]
  ? Wildcard<"deep"> extends Steps[number]
    ? "deep"
    : never
  : never;

/** Keeps each valid member of `Path`, and replaces each other member with what was expected. */
type Check<Data, Path, Listing extends KeyListing> = Path extends Routed
  ? RecordedFor<Data>
  : Resolve<Data, Path> extends { levels: unknown }
    ? Path
    : Expected<Data, Path, Resolve<Data, Path>, Listing>;
