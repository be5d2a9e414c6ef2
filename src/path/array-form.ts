import { createCache, remember } from "./cache.js";
import { printSteps } from "./print.js";
import {
  type Hole,
  type IsInteger,
  type Key,
  keyStep,
  type Malformed,
  numberStep,
  type Step,
  symbolStep,
  type WhereStep,
} from "./step.js";
import { syntaxError } from "./syntax.js";

/**
 * The array form of a path. Strings and symbols are literal keys, and numbers are integers.
 */
export type ArrayPath = readonly (PropertyKey | Where)[];

/** The key of a `where`'s step. No parsed JSON can have it. */
export const WHERE: unique symbol = Symbol();

/**
 * What `where` gives. `Test` is its function or its fields.
 *
 * @example
 * const done: Where<{ done: true }> = where({ done: true });
 * get([{ done: true }, { done: false }], [done]); // => [{ done: true }]
 */
export interface Where<Test = unknown> {
  readonly [WHERE]: Test;
}

const literals = createCache<Step>(2 ** 16);
/** The last step at each position. In a loop only the indexes change, and this is cheaper than a lookup. */
const recent: Step[] = [];

/** The step of one element, or `undefined` if it can be none. Nothing is coerced, so what is checked is what is used. */
export function stepOf(element: unknown, position: number): Step | undefined {
  if (typeof element === "string") {
    if (recent[position]?.key !== element) {
      recent[position] =
        literals.entries.get(element) ?? remember(literals, element, keyStep(element, "literal"));
    }
    return recent[position];
  }
  if (Number.isSafeInteger(element)) return numberStep(element as number);
  if (typeof element === "symbol") return symbolStep(element);
  return (element as Partial<Where<Step>> | undefined)?.[WHERE];
}

/** It stops one step past the limit, which is enough for the path to be refused. */
export function parseKeys(keys: readonly unknown[], limit: number): Step[] {
  const steps = new Array<Step>(Math.min(keys.length, limit + 1));
  for (let position = 0; position < steps.length; position++) {
    const step = stepOf(keys[position], position);
    if (!step) throw syntaxError(printSteps(steps), position, "a string, an integer or a symbol");
    steps[position] = step;
  }
  return steps;
}

export type ParseKeys<Path, Done extends unknown[] = []> = Path extends readonly [
  infer Element,
  ...infer Rest,
]
  ? ParseKeys<Rest, [...Done, KeyStep<Element>]>
  : Path extends readonly []
    ? Done
    : // A `where` would open a level.
      [...Done, Hole<[Extract<Path[number & keyof Path], Where>] extends [never] ? "keys" : "text">];

type IsIntegerEach<Text extends string> = Text extends unknown ? IsInteger<Text> : never;

// A union of keys stays one step, so that two unions in a path do not multiply.
type KeyStep<Element> = [Element] extends [string | symbol]
  ? Key<Element, "literal">
  : [Element] extends [number]
    ? false extends IsIntegerEach<`${Element}`>
      ? Malformed<"a string, an integer or a symbol">
      : Key<`${Element}`, "number">
    : [Element] extends [PropertyKey]
      ? KeyStep<Extract<Element, string | symbol>> | KeyStep<Extract<Element, number>>
      : [Element] extends [Where<infer Given>]
        ? WhereStep<Given>
        : Malformed<"a string, an integer or a symbol">;
