// An error prints only a few members of a union. For an object with many keys, these types choose the keys to print.
import type { HasOver9 } from "../nodes/unions.js";

/** All the keys if there are few. Otherwise the keys that resemble `Typed`, including every key that starts with it. */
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

/** Patterns in which two neighbouring characters may be anything. They match a text with one typo of any kind. */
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

/** To count the keys would take quadratic time. So this counts the different characters at each position instead. */
type IsWide<Names> = [Names] extends [never]
  ? false
  : HasOver9<Names extends `${infer First}${string}` ? First : never> extends true
    ? true
    : IsWide<Names extends `${string}${infer Rest}` ? Rest : never>;
