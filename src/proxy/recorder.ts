import { WHERE, type Where } from "../path/array-form.js";
import { printRoute, storable } from "../path/format.js";
import { ROUTE, type Route, routeError, toRoute } from "../path/route.js";
import { extend, follow, ROOT, routeOf, type Trail } from "./trail.js";

/** `p.a === p.a` for this many keys on each proxy. */
const MAX_KEPT_CHILDREN = 256;

const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

export type OperationName =
  `$${"get" | "getOrThrow" | "has" | "entries" | `${"set" | "update" | "remove"}${"" | "In"}`}`;

export type Operations = Readonly<
  Record<OperationName, (data: never, path: never, argument: never) => unknown>
>;

/** A proxy's target. Its state is private, so the proxy shows no string keys. */
class Recorder {
  /** The handler answers for this. As an own key, it has tests of deep equality compare the routes. */
  readonly [ROUTE]: undefined;
  readonly #data: unknown;
  readonly #operations: Operations | undefined;
  readonly #trail: Trail;
  // Most proxies get one child, which is not worth a Map.
  #firstKey: string | undefined;
  #firstChild: unknown;
  #otherChildren: Map<string, unknown> | undefined;

  constructor(data: unknown, operations: Operations | undefined, trail: Trail) {
    this.#data = data;
    this.#operations = operations;
    this.#trail = trail;
  }

  get route(): Route {
    return routeOf(this.#trail);
  }

  member(key: string): unknown {
    switch (key) {
      case "then":
      // Vue would follow this one for ever.
      case "__v_raw":
        return undefined;
      case "$path":
        return storable(this.route);
      case "toJSON":
      case "toString":
      case "valueOf":
        return () => printRoute(this.route);
      case "$at":
        return (path: unknown) => {
          const isElement =
            typeof path === "number" || typeof path === "symbol" || (path as Where | undefined)?.[WHERE];
          const { steps } = toRoute(isElement ? [path] : path);
          return record(this.#data, this.#operations, extend(this.#trail, steps));
        };
      case "$get":
      case "$getOrThrow":
      case "$has":
      case "$entries":
      case "$set":
      case "$update":
      case "$remove":
      case "$setIn":
      case "$updateIn":
      case "$removeIn": {
        const operation = this.#operations?.[key];
        return (
          operation &&
          ((argument: never) => operation(this.#data as never, { [ROUTE]: this.route } as never, argument))
        );
      }
      default:
        return this.#child(key);
    }
  }

  #child(key: string): unknown {
    const kept = key === this.#firstKey ? this.#firstChild : this.#otherChildren?.get(key);
    if (kept) return kept;
    const child = record(this.#data, this.#operations, follow(this.#trail, key));
    if (this.#firstKey === undefined) {
      this.#firstKey = key;
      this.#firstChild = child;
    } else {
      this.#otherChildren ??= new Map();
      if (this.#otherChildren.size < MAX_KEPT_CHILDREN - 1) this.#otherChildren.set(key, child);
    }
    return child;
  }

  /** Node's `console.log` finds this on the target, and calls it on the proxy. */
  [INSPECT](): string {
    return printRoute(toRoute(this));
  }
}

const handler: ProxyHandler<Recorder> = {
  get: (recorder, key) =>
    typeof key === "string" ? recorder.member(key) : key === ROUTE ? recorder.route : undefined,
  // Node's test of deep equality reads the route from its descriptor, and compares `constructor` unless that is own.
  getOwnPropertyDescriptor: (recorder, key) =>
    key === ROUTE || key === "constructor"
      ? {
          value: key === ROUTE ? recorder.route : undefined,
          writable: true,
          enumerable: key === ROUTE,
          configurable: true,
        }
      : undefined,
  set: refuse,
  defineProperty: refuse,
  deleteProperty: refuse,
};

function refuse(recorder: Recorder): never {
  throw routeError(recorder.route, "blocked", "A proxy cannot be assigned to. Use $set or $remove");
}

export function record(data?: unknown, operations?: Operations, trail: Trail = ROOT): unknown {
  return new Proxy(new Recorder(data, operations, trail), handler);
}
