// The paths that can follow a valid prefix. They are both the list in an error and the editor's suggestions.

import type { AppendToken, EscapeKey } from "../../path/print.js";
import type { EscapeTildes } from "../../path/slash.js";
import type { IsPattern } from "../../path/step.js";
import type { Kind, MapKey, OwnKeys, Positions } from "../nodes/node-kind.js";
import type { Resolve } from "../reading/results.js";

/** The keys to offer. An editor cannot suggest a pattern such as `${number}`, so `0` stands for all indexes. */
export type KeyChoices<Node> = BoxedChoices<Node>[0];

/** Each key is boxed and unboxed to make a new union. An error then lists the keys, instead of printing `keyof Node`. */
type BoxedChoices<Node> = Node extends unknown
  ? Kind<Node> extends "object"
    ? Nameable<OwnKeys<Node>>
    : Kind<Node> extends "array" | "set"
      ? ["length" | (Node extends readonly [] ? never : 0 | IndexOf<Positions<Node>>)]
      : Nameable<MapKey<Node>>
  : never;

type Nameable<Key> = Key extends string
  ? IsPattern<Key> extends true
    ? never
    : [Key]
  : Key extends number
    ? [number extends Key ? 0 : Key]
    : never;

type IndexOf<Position> = Position extends `${infer Index extends number}` ? Index : never;

type UnlessLeaf<Node, Token> = Kind<Node> extends "leaf" ? never : Token;

/** The valid paths that go one step on from `Prefix`, which leads to `Node`. */
export type DotChoices<Prefix extends string, Node, Keys = KeyChoices<Node>> = AppendToken<
  Prefix,
  EscapeKey<Prefix, `${Keys & (string | number)}`> | UnlessLeaf<Node, "*">
>;

/** The valid paths for someone who has just typed a bracket, and perhaps a quote. */
export type BracketChoices<Prefix extends string, Node, Quote> = Quote extends '"' | "'"
  ? `${Prefix}[${Quote}${Exclude<`${KeyChoices<Node>}`, `${string}${Quote | "\\"}${string}`>}${Quote}]`
  : Quote extends ""
    ? `${Prefix}[${Extract<KeyChoices<Node>, number> | UnlessLeaf<Node, "*"> | ""}]`
    : never;

/** `DotChoices` for the slash spelling. The test always passes, and keeps the name of this type out of errors. */
export type SlashChoices<Prefix extends string, Node, Keys = KeyChoices<Node>> = Prefix extends unknown
  ? `${Prefix}/${SlashKey<`${Keys & (string | number)}`> | UnlessLeaf<Node, ".">}`
  : never;

/** The slash spelling has no way to name these three keys. */
type SlashKey<Name extends string> = Name extends "" | "." | "*" ? never : EscapeTildes<Name>;

/**
 * What to suggest for a path that is already valid. For the empty path, these are the keys of the root. Otherwise
 * they are the keys that start with the path's last key, such as `tags` for `tag`.
 */
export type Suggestions<Data, Path> = Path extends "" | "/"
  ? Path extends ""
    ? DotChoices<"", Data>
    : SlashChoices<"", Data>
  : Resolve<Data, Path> extends { endings: infer Ending extends string }
    ? Path extends string
      ? LongerText<Path, Ending>
      : LongerKeys<Path, Ending>
    : never;

/** A key in brackets is complete. An ending that needs an escape is offered once the user types more. */
type LongerText<Path extends string, Ending extends string> = Path extends `${string}]`
  ? never
  : `${Path}${Exclude<Ending, `${string}${"." | "[" | "]" | "\\" | "/" | "~"}${string}`>}`;

type LongerKeys<Path, Ending extends string> = [Path, Ending] extends [
  readonly [...infer Init, infer Last extends string],
  string,
]
  ? Ending extends string
    ? readonly [...Init, `${Last}${Ending}`]
    : never
  : never;
