// An error prints only a few members of a union. Of a wide object's keys, these pick the ones worth printing.
import type { HasOver9 } from "../nodes/unions.js";

/** All the keys of a narrow object. Of a wide one, those like `Typed`, which include all that start with it. */
export type NearKeys<Keys, Typed extends string> = Typed extends ""
  ? Keys
  : IsWide<`${Keys & (string | number)}`> extends true
    ? FirstOf<
        Matching<Keys, `${string}${Lowercase<Typed>}${string}` | Slips<Lowercase<Typed>>>,
        SharingStart<Keys, Lowercase<Typed>>
      >
    : Keys;

type FirstOf<Best, Otherwise> = [Best] extends [never] ? Otherwise : Best;

type Matching<Key, Pattern> = Key extends string ? (Lowercase<Key> extends Pattern ? Key : never) : never;

/** The text with any two neighbouring characters replaced, which covers one wrong, missing, extra or swapped. */
type Slips<Text> = Text extends `${infer _A}${infer _B}${infer _C}${infer _D}${string}`
  ? SlipsFrom<Text, "">
  : never;

type SlipsFrom<
  Text,
  Start extends string,
  Done = never,
> = Text extends `${infer First}${infer Second}${infer End}`
  ? SlipsFrom<`${Second}${End}`, `${Start}${First}`, Done | `${Start}${string}${End}`>
  : Done;

/** The keys that share the longest start with the text. */
type SharingStart<Keys, Text, Start extends string = ""> = Text extends `${infer Next}${infer Rest}`
  ? [Matching<Keys, `${Start}${Next}${string}`>] extends [never]
    ? Keys
    : SharingStart<Matching<Keys, `${Start}${Next}${string}`>, Rest, `${Start}${Next}`>
  : Keys;

/** Counting keys takes quadratic time, so this counts their different characters at each position. */
type IsWide<Names> = [Names] extends [never]
  ? false
  : HasOver9<Names extends `${infer First}${string}` ? First : never> extends true
    ? true
    : IsWide<Names extends `${string}${infer Rest}` ? Rest : never>;
