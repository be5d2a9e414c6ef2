import type { Parse, ROUTE, Routed } from "../../path/route.js";
import type { Resolve } from "../reading/results.js";
import type { Refusal, Unless } from "../writing/refusal.js";
import type { TargetsOf } from "../writing/targets.js";
import type { Suggestions } from "./choices.js";
import type { Expected } from "./expected.js";
import type { Use as AnyUse, RecordedFor } from "./path-ref.js";

/**
 * The type for a path parameter of your own. It accepts a valid `Path`, and otherwise becomes the
 * valid paths at the first bad step, which are both the compiler's error and the editor's suggestions.
 *
 * @example
 * const config = { port: 80, hosts: [{ name: "a" }] };
 * const setting = <const P extends string>(path: ValidPath<typeof config, P>) => get(config, path);
 * setting("hosts.*.name"); // => ["a"]
 */
export type ValidPath<Data, Path, Use extends AnyUse = "get"> =
  // The test always passes. `Path` is inferred from the other branch alone, and naming every parameter
  // here stops the compiler from comparing two verdicts in search of their variance, which is slow.
  [Path, [Data, Use]] extends [Path, [Data, Use]] ? Sealed<Verdict<Data, Path, Use>> : Path;

/** Keeps inference out, as `NoInfer` does, but leaves no trace in error messages. */
type Sealed<Type> = [Type] extends [infer Same] ? Same : never;

/** A path of type `any` passes. A union is judged whole, or it would pass on the strength of one member. */
type Verdict<Data, Path, Use extends AnyUse> = unknown extends Path
  ? string
  : [Path] extends [Routed]
    ? Unless<RecordedRefusal<Path[typeof ROUTE], Use>, RecordedFor<Data>>
    : [Path] extends [Check<Data, Path>]
      ? Unless<WriteRefusal<Data, Path, Use>, Path> | Suggestions<Data, Path>
      : Check<Data, Path>;

type RecordedRefusal<Facts, Use extends AnyUse> = Facts extends { refusals: Record<Use, infer Message> }
  ? Message
  : never;

type WriteRefusal<Data, Path, Use extends AnyUse> = Use extends "get"
  ? never
  : Refusal<TargetsOf<Data, Parse<Exclude<Path, Routed>>>, Use>;

/** Gives back each valid member of `Path`, and for each other what was expected in its place. */
type Check<Data, Path> = Path extends Routed
  ? RecordedFor<Data>
  : Resolve<Data, Path> extends { levels: unknown }
    ? Path
    : Expected<Path, Resolve<Data, Path>>;
