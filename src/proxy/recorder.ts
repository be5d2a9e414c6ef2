import { WHERE, type Where } from "../path/array-form.js";
import { printRoute, storable } from "../path/format.js";
import { ROUTE, type Route, routeError, toRoute } from "../path/route.js";
import type { Step } from "../path/step.js";
import { extend, follow, ROOT, routeOf, type Trail } from "./trail.js";

/** A proxy remembers this many children, so that `proxy.a === proxy.a`. */
const MAX_KEPT_CHILDREN = 256;

const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

export type OperationName =
  | "$get"
  | "$getOrThrow"
  | "$has"
  | "$entries"
  | "$set"
  | "$update"
  | "$remove"
  | "$setIn"
  | "$updateIn"
  | "$removeIn";

/** The functions behind the `$` methods of `at`. A proxy from `pathOf` has no data, so it has no such table. */
export type OperationTable = Readonly<
  Record<OperationName, (data: never, path: never, argument: never) => unknown>
>;

/** The target behind each proxy of `at` and `pathOf`. Its state is private, so the proxy has no string keys. */
class Recorder {
  /** The handler supplies the value. The key is declared here so that deep equality finds it and compares routes. */
  readonly [ROUTE]: undefined;
  readonly #data: unknown;
  readonly #operations: OperationTable | undefined;
  readonly #trail: Trail;
  // Most proxies have only one child, so the Map is created for the second.
  #firstKey: string | undefined;
  #firstChild: unknown;
  #otherChildren: Map<string, unknown> | undefined;

  constructor(data: unknown, operations: OperationTable | undefined, trail: Trail) {
    this.#data = data;
    this.#operations = operations;
    this.#trail = trail;
  }

  get route(): Route {
    return routeOf(this.#trail);
  }

  member(key: string): unknown {
    switch (key) {
      // `await` would take the proxy for a promise if it had `then`, and Vue would follow `__v_raw` for ever.
      case "then":
      case "__v_raw":
        return undefined;
      case "$path":
        return storable(this.route);
      case "toJSON":
      case "toString":
      case "valueOf":
        return () => printRoute(this.route);
      case "$at":
        return (path: unknown) => record(this.#data, this.#operations, extend(this.#trail, stepsOf(path)));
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

  /** Node's `console.log` finds this method on the target, but calls it with the proxy as `this`. */
  [INSPECT](): string {
    return printRoute(toRoute(this));
  }
}

/** `$at` takes a whole path, or a single element of the array form. */
function stepsOf(path: unknown): readonly Step[] {
  const isElement =
    typeof path === "number" || typeof path === "symbol" || (path as Where | undefined)?.[WHERE];
  return toRoute(isElement ? [path] : path).steps;
}

const handler: ProxyHandler<Recorder> = {
  get(recorder, key) {
    if (typeof key === "string") return recorder.member(key);
    return key === ROUTE ? recorder.route : undefined;
  },
  getOwnPropertyDescriptor(recorder, key) {
    // Node's `assert.deepEqual` reads the route from its descriptor.
    if (key === ROUTE) return { value: recorder.route, writable: true, enumerable: true, configurable: true };
    // `assert.deepEqual` also reads `constructor`, unless that is an own property. Reading it would record a step.
    if (key === "constructor")
      return { value: undefined, writable: true, enumerable: false, configurable: true };
    return undefined;
  },
  set: refuseChange,
  defineProperty: refuseChange,
  deleteProperty: refuseChange,
};

function refuseChange(recorder: Recorder): never {
  throw routeError(
    recorder.route,
    "blocked",
    "Cannot assign or delete a property of a proxy. Call $set or $remove on the property instead",
  );
}

export function record(data?: unknown, operations?: OperationTable, trail: Trail = ROOT): unknown {
  return new Proxy(new Recorder(data, operations, trail), handler);
}
