import type { DotTokens } from "../path/dot.js";
import type { AppendToken } from "../path/print.js";
import type { Parse, ROUTE, Routed } from "../path/route.js";
import type { SlashTokens } from "../path/slash.js";
import type { Malformed } from "../path/step.js";
import type { BracketChoices, DotChoices, KeyChoices, SlashChoices, Suggestions } from "./choices.js";
import type { Kind } from "./kind.js";
import type { Use as AnyUse, RecordedFor } from "./phantom.js";
import type { Resolve } from "./read.js";
import type { PathProblem, Refusal, Unless } from "./refusal.js";
import type { TargetsOf } from "./targets.js";
import type { Stuck } from "./walk.js";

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

/** This must not distribute, or a union of paths would pass on the strength of one member. */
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

type Expected<Path, End> =
  End extends Stuck<infer Node, infer Untaken extends unknown[]>
    ? Path extends string
      ? ExpectedText<Path, Prefix<Path, Before<Parse<Path>, Untaken>>, Node, Untaken>
      : Path extends number
        ? PathProblem<"No such index here">
        : ExpectedKeys<Before<Path, Untaken>, Node, Untaken[0]>
    : never;

type ExpectedText<Path extends string, Good extends string, Node, Untaken extends unknown[]> =
  Untaken[0] extends Malformed<infer What>
    ? // A separator at the end is someone typing, who wants the choices.
        | PathProblem<`Malformed path: expected ${What} ${Good extends "" ? "at the start" : `after '${Good}'`}`>
        | (Path extends `${Good}${"." | "/"}`
            ? Choices<Path, Good, Node>
            : Path extends `${Good}[${infer Quote}`
              ? BracketChoices<Good, Node, Quote>
              : never)
    : Kind<Node> extends "leaf"
      ?
          | (Good extends "" ? never : Good)
          | PathProblem<`${Good extends "" ? "The data" : `'${Good}'`} is a leaf: no path leads into it`>
      : Choices<Path, Good, Node>;

type Choices<Path, Good extends string, Node> = Path extends `/${string}`
  ? SlashChoices<Good, Node>
  : DotChoices<Good, Node>;

type ExpectedKeys<Good extends readonly unknown[], Node, Step> = readonly [
  ...Good,
  Step extends Malformed<infer What>
    ? PathProblem<`Malformed path: expected ${What}`>
    : [KeyChoices<Node>] extends [never]
      ? PathProblem<
          Kind<Node> extends "leaf" ? "The path has reached a leaf: no key leads into it" : "No such key here"
        >
      : KeyChoices<Node>,
  ...unknown[],
];

/** `All` without as many elements at its end as `Untaken` has. */
type Before<All, Untaken> = Untaken extends [unknown, ...infer Fewer]
  ? Before<All extends readonly [...infer Init, unknown] ? Init : All, Fewer>
  : Extract<All, readonly unknown[]>;

/** The text of the steps that were taken. */
type Prefix<Path extends string, Taken> = Path extends `/${string}`
  ? Join<SlashTokens<Path>, Taken, true>
  : Join<DotTokens<Path>, Taken, false>;

type Join<Tokens, Taken, IsSlash, Text extends string = ""> = [Tokens, Taken] extends [
  [infer Token extends string, ...infer Rest],
  [unknown, ...infer Later],
]
  ? Join<Rest, Later, IsSlash, IsSlash extends true ? `${Text}/${Token}` : AppendToken<Text, Token>>
  : Text;
