// keytrail as the user's code gets it: the same functions, which also note the places that a path matches in the data.
import * as keytrail from "keytrail";
import { INSPECT } from "./print.js";

const MAX_PLACES = 2000;

const TAKE_A_PATH =
  "get getOrThrow has first entries getAs set update remove setIn updateIn removeIn insert insertIn mapIn".split(
    " ",
  );
const TAKE_PATHS = ["pick", "omit"];
const OPERATION = /^\$(get|getOrThrow|has|entries|(set|update|remove)(In)?)$/;

type AnyFunction = (...args: unknown[]) => unknown;
type Chain = Record<PropertyKey, unknown>;

export function watchLibrary(data: unknown, onMatch: (keys: string[]) => void): Record<string, unknown> {
  const wrappers = new WeakMap<Chain, unknown>();

  function noteMatches(target: unknown, path: unknown, limit = MAX_PLACES): void {
    if (target !== data) return;
    try {
      for (const [concrete] of keytrail.entries(target, path as string).slice(0, limit)) {
        onMatch(keytrail.fromPointer(keytrail.toPointer(concrete)));
      }
    } catch {
      // The real call is about to throw the same.
    }
  }

  function memberOf(target: unknown, chain: Chain, key: string | symbol): unknown {
    // Node looks behind a proxy to print its path. In a browser, the printer cannot.
    if (key === INSPECT) return () => (chain.toString as AnyFunction)() || "(the root)";
    const next = chain[key];
    if (typeof key !== "string" || !next) return next;
    if (key === "$at") return (path: unknown) => watched(target, (next as AnyFunction)(path) as Chain);
    if (OPERATION.test(key)) noteMatches(target, chain);
    return typeof next === "object" ? watched(target, next as Chain) : next;
  }

  /** Each proxy has one wrapper, so that `proxy.a === proxy.a` still holds. */
  function watched(target: unknown, chain: Chain): unknown {
    if (!wrappers.has(chain))
      wrappers.set(chain, new Proxy(chain, { get: (_chain, key) => memberOf(target, chain, key) }));
    return wrappers.get(chain);
  }

  const library: Record<string, unknown> = {
    ...keytrail,
    at: (target: unknown) => watched(target, keytrail.at(target) as never),
    pathOf: () => watched(undefined, keytrail.pathOf() as never),
  };
  for (const name of [...TAKE_A_PATH, ...TAKE_PATHS]) {
    const original = library[name] as AnyFunction;
    library[name] = (...args: unknown[]): unknown => {
      const [target, path] = args;
      for (const each of TAKE_PATHS.includes(name) ? [path].flat() : [path]) {
        noteMatches(target, each, name === "first" ? 1 : MAX_PLACES);
      }
      return original(...args);
    };
  }
  return library;
}
