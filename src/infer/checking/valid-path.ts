import type { Parse, ROUTE, Routed } from "../../path/route.js";
import type { Wildcard } from "../../path/step.js";
import type { Checked, Terms, UsualWrite } from "../generics/checked.js";
import type { IfGeneric, IsGeneric, Sealed } from "../generics/detect.js";
import type { RecordedFor } from "../generics/path-ref.js";
import type { Resolve } from "../reading/results.js";
import type { AnyUse, Refusal, SpellingOf } from "../writing/refusal.js";
import type { TargetsOf } from "../writing/targets.js";
import type { Suggestions } from "./choices.js";
import type { Expected } from "./expected.js";
import type { MeetsGeneric, PathProblem, Unless } from "./problem.js";
import type { Mismatch, Promising } from "./value.js";

/**
 * The type for a path parameter of your own. It accepts a valid `Path`, and otherwise becomes the
 * valid paths at the first bad step, which are both the compiler's error and the editor's suggestions.
 * With a `Value`, it accepts only paths that read that type and take any `Write`. It can be passed on to
 * whatever asks for less.
 *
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
  // The test passes once `Path` is known. Until then `For` is `unknown`, so the type is what the other branch says.
  [Path, Terms<Data, Use, Value, Write>] extends [Path, Terms<Data, infer For, infer Reads, infer Takes>]
    ? Sealed<unknown extends For ? never : Decided<Judged<Data, Path, For & AnyUse, Reads, Takes>, For>>
    : Path & Checked<Data, Use, Value, Write>;

/** A verdict stays undecided only if there is a type parameter on the path's way. */
type Decided<Verdict, Now> =
  IsGeneric<IfGeneric<Verdict>, Now> extends true ? PathProblem<MeetsGeneric> : Verdict;

/** The end of a walk that leaves nothing more to judge. */
type Settled<Use, Value, Write> = [Use, unknown, Write] extends ["get", Value, never]
  ? { endings: never }
  : false;

type Judged<Data, Path, Use extends AnyUse, Value, Write> =
  // Most paths are valid, only read, and have nothing to suggest beside them.
  Resolve<Data, Path> extends Settled<Use, Value, Write>
    ? // While a call is being inferred, its path is a `never` that `Sealed` would turn into `unknown`.
      [Path] extends [never]
      ? never
      : Path
    : [unknown, Write] extends [Value, never]
      ? Verdict<Data, Path, Use>
      : VerdictFor<Data, Path, Use, Value, Write>;

/** A path of type `any` passes. A union is judged whole, or it would pass on the strength of one member. */
type Verdict<Data, Path, Use extends AnyUse> = unknown extends Path
  ? string
  : [Path] extends [Routed]
    ? Unless<
        RecordedRefusal<Path[typeof ROUTE], Use>,
        RecordedFor<Use extends "get" | "pick" ? NonNullable<Data> : Data>
      >
    : [Path] extends [Check<Data, Path>]
      ? Unless<WriteRefusal<Data, Path, Use>, Path> | Suggestions<Data, Path>
      : Check<Data, Path>;

/** The verdict on a path that must lead to a `Value`. */
type VerdictFor<Data, Path, Use extends AnyUse, Value, Write> = [Path] extends [Verdict<Data, Path, Use>]
  ? [Mismatch<Data, Path, Value, Write>] extends [never]
    ? Path | Promising<Data, Suggestions<Data, Path>, Value>
    : Mismatch<Data, Path, Value, Write> | Promising<Data, Suggestions<Data, Path>, Value>
  : Promising<Data, Verdict<Data, Path, Use>, Value, true>;

type RecordedRefusal<Facts, Use extends AnyUse> = Facts extends { refusals: Record<Use, infer Message> }
  ? Message
  : never;

/** `pick` writes nothing, so it is spared the search for targets. */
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

/** Gives back each valid member of `Path`, and for each other what was expected in its place. */
type Check<Data, Path> = Path extends Routed
  ? RecordedFor<Data>
  : Resolve<Data, Path> extends { levels: unknown }
    ? Path
    : Expected<Data, Path, Resolve<Data, Path>>;
