// An error prints only a few members of a union. These types choose the keys to print.
import type { HasOver9 } from "../nodes/unions.js";

/** All the keys if there are few. Otherwise the keys that resemble `Input`, including every key that starts with it. */
export type NearKeys<Keys, Input extends string> = Input extends ""
  ? Keys
  : AreMany<`${Keys & (string | number)}`> extends true
    ? FirstOf<Resembling<Keys, Lowercase<Input>>, SharingStart<Keys, Lowercase<Input>>>
    : Keys;

/** The keys that `Input` is a typo of. It is `never` if a key contains `Input`, because the user may still be typing. */
export type NearMisses<Keys, Input extends string> = [Extract<Keys, `${string}${Input}${string}`>] extends [
  never,
]
  ? [Matching<Keys, TypoPatterns<Lowercase<Input>>>] extends [never]
    ? never
    : Resembling<Keys, Lowercase<Input>>
  : never;

type Resembling<Keys, Text extends string> = Matching<Keys, `${string}${Text}${string}` | TypoPatterns<Text>>;

type FirstOf<Best, Otherwise> = [Best] extends [never] ? Otherwise : Best;

type Matching<Key, Pattern> = Key extends string ? (Lowercase<Key> extends Pattern ? Key : never) : never;

/**
 * One pattern for each pair of neighbouring characters, with `${string}` in place of that pair. Together they match the
 * text with any one typo. A text of fewer than four characters gets no patterns.
 */
type TypoPatterns<Text> = Text extends `${infer _A}${infer _B}${infer _C}${infer _D}${string}`
  ? TypoPatternsFrom<Text, "">
  : never;

type TypoPatternsFrom<
  Text,
  Start extends string,
  Done = never,
> = Text extends `${infer First}${infer Second}${infer End}`
  ? TypoPatternsFrom<`${Second}${End}`, `${Start}${First}`, Done | `${Start}${string}${End}`>
  : Done;

/** The keys that share the longest start with the text. */
type SharingStart<Keys, Text, Start extends string = ""> = Text extends `${infer Next}${infer Rest}`
  ? [Matching<Keys, `${Start}${Next}${string}`>] extends [never]
    ? Keys
    : SharingStart<Matching<Keys, `${Start}${Next}${string}`>, Rest, `${Start}${Next}`>
  : Keys;

/**
 * Whether the names have more than 9 different characters at some position. That stands in for counting the names,
 * which would take quadratic time.
 */
type AreMany<Names> = [Names] extends [never]
  ? false
  : HasOver9<Names extends `${infer First}${string}` ? First : never> extends true
    ? true
    : AreMany<Names extends `${string}${infer Rest}` ? Rest : never>;
