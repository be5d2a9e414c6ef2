// Parses the array form of a path, such as `["posts", 0, "title"]`, at run time and in the types.
import { Cache } from "./cache.js";
import { printSteps } from "./print.js";
import {
  type IsInteger,
  type KeyStep,
  keyStep,
  type Malformed,
  numberStep,
  type Step,
  type Variable,
  type WhereStep,
} from "./step.js";
import { syntaxError } from "./syntax.js";

/** The array form of a path. Strings and symbols are literal keys, and numbers must be integers. */
export type ArrayPath = readonly (PropertyKey | Where)[];

/**
 * A `where` holds its step under this key. It is a symbol, so parsed JSON can never pass for a `where`.
 *
 * The symbol is registered, because a bundle may hold two copies of keytrail that must accept each other's values.
 * Raise its number, and that of `ROUTE`, whenever the fields of a step or a route change.
 */
export const WHERE: unique symbol = Symbol.for("keytrail.where.1");

/**
 * The filter that `where` returns. Use it as an element of an array path, or pass it to `$at`.
 *
 * @typeParam Test The function or the fields that were passed to `where`.
 * @example
 * const done: Where<{ done: true }> = where({ done: true });
 * get([{ done: true }, { done: false }], [done]); // => [{ done: true }]
 */
export interface Where<Test = unknown> {
  readonly [WHERE]: Test;
}

const stepsByKey = new Cache<Step>(2 ** 16);
/** The last string key's step at each position. A loop usually repeats its keys, and this is faster than the cache. */
const lastSteps: Step[] = [];

/**
 * Returns the step for one element, or `undefined` if the element is invalid. Nothing is converted to a string, so
 * an object cannot pass a check as one key and then be used as another.
 */
export function stepOf(element: unknown, position: number): Step | undefined {
  if (typeof element === "string") {
    if (lastSteps[position]?.key !== element) {
      lastSteps[position] =
        stepsByKey.get(element) ?? stepsByKey.remember(element, keyStep(element, "literal"));
    }
    return lastSteps[position];
  }
  if (Number.isSafeInteger(element)) return numberStep(element as number);
  if (typeof element === "symbol") return keyStep(element, "literal");
  return (element as Partial<Where<Step>> | undefined)?.[WHERE];
}

/** Stops after the key that exceeds a limit, which is enough for the caller to refuse the path. */
export function parseKeys(keys: readonly unknown[], maxSteps: number, maxCharacters: number): Step[] {
  const steps = new Array<Step>(Math.min(keys.length, maxSteps + 1));
  let characters = 0;
  for (let position = 0; position < steps.length; position++) {
    const step = stepOf(keys[position], position);
    if (!step) throw syntaxError(printSteps(steps), position, "a string, an integer or a symbol");
    steps[position] = step;
    if (typeof step.key === "string") characters += step.key.length;
    if (characters > maxCharacters) return steps.slice(0, position + 1);
  }
  return steps;
}

/** The twin of `parseKeys`. An array of unknown length ends in a `Variable`. */
export type ParseKeys<Path, Done extends unknown[] = []> = Path extends readonly [
  infer Element,
  ...infer Rest,
]
  ? ParseKeys<Rest, [...Done, ElementStep<Element>]>
  : Path extends readonly []
    ? Done
    : // A `where` makes the result an array, as a wildcard in text does.
      [...Done, Variable<[Extract<Path[number & keyof Path], Where>] extends [never] ? "keys" : "text">];

type IsIntegerEach<Text extends string> = Text extends unknown ? IsInteger<Text> : never;

/** A union of keys stays one step. Otherwise a path with two unions would give a step list for every pair. */
type ElementStep<Element> = [Element] extends [string | symbol]
  ? KeyStep<Element, "literal">
  : [Element] extends [number]
    ? false extends IsIntegerEach<`${Element}`>
      ? Malformed<"a string, an integer or a symbol">
      : KeyStep<`${Element}`, "number">
    : [Element] extends [PropertyKey]
      ? ElementStep<Extract<Element, string | symbol>> | ElementStep<Extract<Element, number>>
      : [Element] extends [Where<infer Given>]
        ? WhereStep<Given>
        : Malformed<"a string, an integer or a symbol">;
