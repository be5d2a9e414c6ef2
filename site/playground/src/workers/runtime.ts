// Goes before the user's code in its worker. It provides `data` and keytrail, and notes what each path matches.
import * as keytrail from "keytrail";
import { inspect } from "loupe";
import type { Report } from "../messages.js";

const MAX_TEXT = 2000;
const MAX_PLACES = 2000;

const TAKE_A_PATH =
  "get getOrThrow has first entries getAs set update remove setIn updateIn removeIn insert insertIn mapIn".split(
    " ",
  );
const TAKE_PATHS = ["pick", "omit"];
const OPERATION = /^\$(get|getOrThrow|has|entries|(set|update|remove)(In)?)$/;

type AnyFunction = (...args: unknown[]) => unknown;

let data: unknown;
let places: string[][] = [];

const report = (message: Report): void => postMessage(message);

function noteMatches(target: unknown, path: unknown, limit = MAX_PLACES): void {
  if (target !== data) return;
  try {
    for (const [concrete] of keytrail.entries(target, path as string).slice(0, limit)) {
      places.push(keytrail.fromPointer(keytrail.toPointer(concrete)));
    }
  } catch {
    // The real call is about to throw the same.
  }
}

/** A chain from `at` that notes its matches when an operation runs. */
function watched(target: unknown, chain: Record<PropertyKey, unknown>): unknown {
  return new Proxy(chain, {
    get(_chain, key) {
      const next = chain[key];
      if (typeof key !== "string" || !next) return next;
      if (key === "$at")
        return (path: unknown) => watched(target, (next as AnyFunction)(path) as typeof chain);
      if (OPERATION.test(key)) noteMatches(target, chain);
      return typeof next === "object" ? watched(target, next as typeof chain) : next;
    },
  });
}

const library: Record<string, unknown> = {
  ...keytrail,
  at: (target: unknown) => watched(target, keytrail.at(target) as never),
};
for (const name of [...TAKE_A_PATH, ...TAKE_PATHS]) {
  const original = library[name] as AnyFunction;
  library[name] = (target: unknown, path: unknown, ...rest: unknown[]): unknown => {
    for (const each of TAKE_PATHS.includes(name) ? [path].flat() : [path]) {
      noteMatches(target, each, name === "first" ? 1 : MAX_PLACES);
    }
    return original(target, path, ...rest);
  };
}

const describeError = (error: unknown): string => (error instanceof Error ? String(error) : inspect(error));

function show(index: number, evaluate: () => unknown): void {
  let [text, threw] = ["", false];
  try {
    text = inspect(evaluate(), { depth: 8 });
  } catch (error) {
    [text, threw] = [describeError(error), true];
  }
  report({
    outcome: { index, threw, places, text: text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)} …` : text },
  });
  places = [];
}

function load(name: string): unknown {
  if (name !== "keytrail") throw new Error(`Only keytrail can be imported here, not "${name}"`);
  return library;
}

function run(json: string, program: (exports: object, require: typeof load) => void): void {
  data = JSON.parse(json);
  Object.assign(globalThis, library, { data, __show: show });
  try {
    program({}, load);
    report({ done: true });
  } catch (error) {
    report({ failure: describeError(error) });
  }
}

Object.assign(globalThis, { __run: run });
