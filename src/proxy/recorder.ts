import { createCache, remember } from "../path/cache.js";
import { spell } from "../path/convert.js";
import { createRoute, ROUTE, type Route, routeError, toRoute } from "../path/route.js";
import { keyStep, type Step, wildcardStep } from "../path/step.js";

/** `p.a === p.a` for this many keys on each proxy. */
const MAX_KEPT_CHILDREN = 256;

const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

export type OperationName =
  `$${"get" | "getOrThrow" | "has" | "entries" | `${"set" | "update" | "remove"}${"" | "In"}`}`;

export type Operations = Readonly<
  Record<OperationName, (data: never, path: never, argument: never) => unknown>
>;

/** A proxy's target: one link in a chain of steps. Its state is private, so the proxy shows no keys. */
class Link {
  readonly #data: unknown;
  readonly #operations: Operations | undefined;
  readonly #parent: Link | undefined;
  readonly #steps: readonly Step[];
  #route: Route | undefined;
  // Most proxies get one child, which is not worth a Map.
  #firstKey: string | undefined;
  #firstChild: unknown;
  #otherChildren: Map<string, unknown> | undefined;

  constructor(
    data: unknown,
    operations: Operations | undefined,
    parent: Link | undefined,
    steps: readonly Step[],
  ) {
    this.#data = data;
    this.#operations = operations;
    this.#parent = parent;
    this.#steps = steps;
  }

  get [ROUTE](): Route {
    if (this.#route) return this.#route;
    const steps: Step[] = [];
    for (let link: Link | undefined = this; link; link = link.#parent) {
      for (let index = link.#steps.length; index-- > 0; ) steps.push(link.#steps[index] as Step);
    }
    this.#route = createRoute(steps.reverse());
    return this.#route;
  }

  member(key: string): unknown {
    switch (key) {
      case "then":
        return undefined;
      case "$path":
        return spell(this[ROUTE]);
      case "toJSON":
      case "toString":
      case "valueOf":
        return () => spell(this[ROUTE]);
      case "$at":
        return (path: unknown) => this.#extend(toRoute(typeof path === "number" ? [path] : path).steps);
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
        return operation && ((argument: never) => operation(this.#data as never, this as never, argument));
      }
      default:
        return this.#child(key);
    }
  }

  #child(key: string): unknown {
    const kept = key === this.#firstKey ? this.#firstChild : this.#otherChildren?.get(key);
    if (kept) return kept;
    const child = this.#extend(stepsByKey.entries.get(key) ?? remember(stepsByKey, key, [stepFor(key)]));
    if (this.#firstKey === undefined) {
      this.#firstKey = key;
      this.#firstChild = child;
    } else {
      this.#otherChildren ??= new Map();
      if (this.#otherChildren.size < MAX_KEPT_CHILDREN - 1) this.#otherChildren.set(key, child);
    }
    return child;
  }

  #extend(steps: readonly Step[]): unknown {
    return new Proxy(new Link(this.#data, this.#operations, this, steps), handler);
  }

  /** Node's `console.log` finds this on the target, and calls it on the proxy. */
  [INSPECT](): string {
    return spell(this[ROUTE]);
  }
}

const stepsByKey = createCache<readonly Step[]>(2 ** 18);

function stepFor(key: string): Step {
  if (key === "$each") return wildcardStep("each");
  if (key === "$flat") return wildcardStep("flat");
  return key === "$deep" ? wildcardStep("deep") : keyStep(key, "bare");
}

const handler: ProxyHandler<Link> = {
  get: (link, key) => (typeof key === "string" ? link.member(key) : key === ROUTE ? link[ROUTE] : undefined),
  set: refuse,
  defineProperty: refuse,
  deleteProperty: refuse,
};

function refuse(link: Link): never {
  throw routeError(link[ROUTE], "blocked", "A proxy cannot be assigned to. Use $set or $remove");
}

export function record(data?: unknown, operations?: Operations): unknown {
  return new Proxy(new Link(data, operations, undefined, []), handler);
}
