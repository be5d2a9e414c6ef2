import { printSteps } from "./print.js";
import { type Hole, type IsInteger, type Key, keyStep, type Malformed, type Step } from "./step.js";
import { syntaxError } from "./syntax.js";

/** The array form of a path: strings are literal keys, numbers are integers. */
export type Keys = readonly (string | number)[];

/** Reads each element once and coerces none, so that what is checked is what is used. */
export function parseKeys(keys: readonly unknown[]): Step[] {
  const steps: Step[] = [];
  for (const key of keys) {
    if (typeof key === "string") steps.push(keyStep(key, "literal"));
    else if (Number.isSafeInteger(key)) steps.push(keyStep(String(key), "number"));
    else throw syntaxError(printSteps(steps), steps.length, "a string or an integer");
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
    : [...Done, Hole<"keys">];

type IsIntegerEach<Text extends string> = Text extends unknown ? IsInteger<Text> : never;

// A union of keys stays one step, so that two unions in a path do not multiply.
type KeyStep<Element> = [Element] extends [string]
  ? Key<Element, "literal">
  : [Element] extends [number]
    ? false extends IsIntegerEach<`${Element}`>
      ? Malformed<"a string or an integer">
      : Key<`${Element}`, "number">
    : [Element] extends [string | number]
      ? KeyStep<Extract<Element, string>> | KeyStep<Extract<Element, number>>
      : Malformed<"a string or an integer">;
