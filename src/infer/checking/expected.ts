// What was expected in place of a path that got stuck. The compiler prints this type in its error.
// `Good` is the part of the path that was valid, and `Untaken` is the list of the remaining steps.

import type { Where } from "../../path/array-form.js";
import type { DotTokens } from "../../path/dot-tokens.js";
import type { AppendToken } from "../../path/print.js";
import type { Parse } from "../../path/route.js";
import type { SlashTokens } from "../../path/slash.js";
import type { AnyKey, Malformed, NameOf, WhereStep } from "../../path/step.js";
import type { FlatItems, Kind } from "../nodes/node-kind.js";
import type { Resolve } from "../reading/results.js";
import type { Stuck } from "../reading/walk-type.js";
import type { BracketChoices, DotChoices, KeyChoices, SlashChoices } from "./choices.js";
import type { FilterChoices, WhereProblem } from "./filter-choices.js";
import type { NearKeys, NearMisses } from "./near-keys.js";
import type { PathProblem } from "./problem.js";

/** Who reads the list of keys. An error is cut off after a few paths, so it lists fewer keys than a completion does. */
export type KeyListing = "error" | "completion";

export type Expected<Data, Path, End, Listing extends KeyListing> =
  End extends Stuck<infer Node, infer Untaken extends unknown[]>
    ? Path extends string
      ? ExpectedText<Data, Path, Prefix<Path, Before<Parse<Path>, Untaken>>, Node, Untaken, Listing>
      : Path extends number | symbol
        ? PathProblem<`No such ${Path extends number ? "index" : "symbol key"} here`>
        : Path extends Where<infer Given>
          ? WhereProblem<Node, Given>
          : ExpectedKeys<Before<Path, Untaken>, Node, Untaken[0], MeantKeys<Node, Untaken, Listing>>
    : never;

type ExpectedText<Data, Path extends string, Good extends string, Node, Untaken extends unknown[], Listing> =
  Untaken[0] extends Malformed<infer What, infer Advice>
    ? // If the path ends in a separator, the user is still typing and needs the choices too.
        | PathProblem<`Malformed path: expected ${What} ${Good extends "" ? "at the start" : `after '${Good}'`}${string extends Advice ? "" : `. ${Advice}`}`>
        | (Path extends `${Good}${"." | "/"}`
            ? Choices<Path, Good, Node>
            : Path extends `${Good}[${infer Begun}`
              ? BracketChoices<Good, Node, Begun> | Exclude<TypingFilter<Good, Node, Begun>, Path>
              : never)
    : Untaken[0] extends { text: infer Inside extends string }
      ? // A filter treats a record as one item. If the filter suits the record's values, suggest a `*` before it.
        Resolve<Data, `${AppendToken<Good, "*">}[${Inside}]`> extends { levels: unknown }
        ? `${AppendToken<Good, "*">}[${Inside}]${Path extends `${Good}[${Inside}]${infer Rest}` ? Rest : ""}`
        : OrNothingToTest<Exclude<FilterChoices<Good, Node, Inside>, Path>>
      : Kind<Node> extends "leaf"
        ?
            | (Good extends "" ? never : Good)
            | PathProblem<`${Good extends "" ? "The data" : `'${Good}'`} ${LeafAdvice<Node>}`>
        : TextChoices<Path, Good, Node, Untaken[0], MeantKeys<Node, Untaken, Listing>>;

/** A near miss lists no wildcard, so it passes a leaf in place of `Node`. */
type TextChoices<Path, Good extends string, Node, Step, Meant> = [Meant] extends [never]
  ? Choices<Path, Good, Node, OfferedKeys<Node, Step>>
  : Choices<Path, Good, undefined, Meant>;

/**
 * The completions for a filter whose bracket is still open, or that lacks a key or a value. Any other fault gets only
 * its message.
 */
type TypingFilter<Good extends string, Node, Begun> = Begun extends `${'"' | "'"}${string}`
  ? never
  : Begun extends `${infer Inside}]${string}`
    ? Inside extends `${string}${"=" | "|" | "| " | "."}`
      ? FilterChoices<Good, FlatItems<Node>, Inside>
      : never
    : FilterChoices<Good, FlatItems<Node>, Begun>;

type LeafAdvice<Node> = [Extract<Node, Promise<unknown>>] extends [never]
  ? "has no keys that a path can follow"
  : "is a promise. Await it first";

type OrNothingToTest<Choices> = [Choices] extends [never]
  ? PathProblem<"There is no key to test here: test the item itself, as in [=value]">
  : Choices;

type Choices<Path, Good extends string, Node, Keys = KeyChoices<Node>> = Path extends `/${string}`
  ? SlashChoices<Good, Node, Keys>
  : DotChoices<Good, Node, Keys>;

type OfferedKeys<Node, Step> = NearKeys<KeyChoices<Node>, Extract<NameOf<Step>, string>>;

/** The keys that a mistyped last key resembles, or `never`. */
type MeantKeys<Node, Untaken, Listing> = [Untaken, Listing] extends [[infer Last extends AnyKey], "error"]
  ? NearMisses<KeyChoices<Node>, Extract<NameOf<Last>, string>>
  : never;

type ExpectedKeys<Good extends readonly unknown[], Node, Step, Meant> = readonly [
  ...Good,
  Step extends Malformed<infer What>
    ? PathProblem<`Malformed path: expected ${What}`>
    : Step extends WhereStep<infer Given>
      ? WhereProblem<Node, Given>
      : [Step] extends [{ name: symbol }]
        ? PathProblem<"No such symbol key here">
        : [KeyChoices<Node>] extends [never]
          ? PathProblem<
              Kind<Node> extends "leaf"
                ? `${Good extends readonly [] ? "The data" : "The value before this key"} ${LeafAdvice<Node>}`
                : "No such key here"
            >
          : [Meant] extends [never]
            ? OfferedKeys<Node, Step>
            : Meant,
  ...unknown[],
];

/** `All` without as many elements at its end as `Untaken` has. */
type Before<All, Untaken> = Untaken extends [unknown, ...infer Fewer]
  ? Before<All extends readonly [...infer Init, unknown] ? Init : All, Fewer>
  : Extract<All, readonly unknown[]>;

/** The text of the steps that were taken. */
type Prefix<Path extends string, Taken> = Path extends `/${string}`
  ? JoinTokens<SlashTokens<Path>, Taken, true>
  : JoinTokens<DotTokens<Path>, Taken, false>;

type JoinTokens<Tokens, Taken, IsSlash, Text extends string = ""> = [Tokens, Taken] extends [
  [infer Token extends string, ...infer Rest],
  [unknown, ...infer After],
]
  ? JoinTokens<Rest, After, IsSlash, IsSlash extends true ? `${Text}/${Token}` : AppendToken<Text, Token>>
  : Text;
