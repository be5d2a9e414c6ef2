// The document that a patch works on. It copies a container at its first change, and from then on changes that copy.

import { childrenOf, holds } from "../containers/access.js";
import { isObject, kindOf } from "../containers/kind.js";
import type { PathError } from "../error.js";
import type { Route } from "../path/route.js";
import { holderOf, type Place, rootPlace } from "../walk/place.js";
import { missingError } from "../walk/report.js";
import { copyHolder, dropFromCopy, putInCopy } from "../write/copied-container.js";
import { LongList, PART } from "./long-list.js";
import { malformed } from "./operation.js";

export class Draft {
  #root: unknown;
  /** The copies that are held in one place alone. */
  readonly #owned = new Set<unknown>();
  /** The items of long copies that have been spliced. The copies themselves are out of date until `read`. */
  readonly #long = new Map<unknown, LongList>();

  constructor(data: unknown) {
    this.#root = data;
  }

  /** The value at a pointer. With `shares`, it may be stored in a second place, and neither will change the other. */
  read(route: Route, shares: boolean): unknown {
    const { value } = this.#find(route, false);
    // Without a long list, a value that stays where it is needs no look inside.
    const stack = shares || this.#long.size > 0 ? [value] : [];
    while (stack.length > 0) {
      const node = stack.pop();
      if (!this.#owned.has(node)) continue;
      if (shares) this.#owned.delete(node);
      this.#long.get(node)?.writeTo(node as unknown[]);
      this.#long.delete(node);
      for (const child of childrenOf(node, kindOf(node)).values) stack.push(child);
    }
    return value;
  }

  finish(): unknown {
    for (const [array, items] of this.#long) items.writeTo(array as unknown[]);
    return this.#root;
  }

  /** Adds, replaces or removes what is at a pointer, and gives what was there. */
  change(route: Route, op: "add" | "replace" | "remove", value?: unknown): unknown {
    const slot = this.#find(route, op === "add");
    if (value === undefined && op !== "remove" && slot.within !== "array")
      throw malformed("it has no value", route.text as string);
    if (!slot.parent) this.#root = value;
    else if (op === "replace" || (op === "add" && slot.within !== "array"))
      this.#put(route, slot, value, this.#own(route, slot));
    else if (slot.within !== "array") dropFromCopy(route, slot, [slot.key], this.#own(route, slot));
    else this.#splice(this.#own(route, slot) as unknown[], slot.key as number, op === "add" ? [value] : []);
    return slot.value;
  }

  /** Follows a pointer as RFC 6901 says: to own keys, and to the indexes that a list has. */
  #find(route: Route, mayBeNew: boolean): Place {
    let place = rootPlace(this.#root);
    for (const [position, step] of route.steps.entries()) {
      const isNew = mayBeNew && position === route.steps.length - 1;
      const node = place.value;
      const kind = kindOf(node);
      let isThere = false;
      if (kind === "array") {
        const items = this.#long.get(node) ?? (node as unknown[]);
        const index = step.key === "-" ? items.length : (step.index ?? -1);
        isThere = index >= 0 && index < items.length + Number(isNew);
        place = place.below(kind, step, isThere ? index : step.key, isThere ? items.at(index) : undefined);
      } else {
        const isKeyed = isObject(kind) || kind === "map";
        place =
          isKeyed && holds(node, kind, step.key)
            ? place.follow(step, kind)
            : place.below(kind, step, step.key, undefined);
        isThere = isKeyed && (isNew || place.value !== undefined);
      }
      if (!isThere) throw this.#missing(route, place);
    }
    return place;
  }

  /** The error tells a list's length, which must be up to date. */
  #missing(route: Route, place: Place): PathError {
    this.finish();
    return missingError(route, place);
  }

  /** The slot's container as a copy of ours, stored in copies all the way up. */
  #own(route: Route, slot: Place): unknown {
    let own: unknown;
    let below: unknown;
    for (let place = slot; place.parent; place = place.parent) {
      const holder = holderOf(place);
      const isOwned = this.#owned.has(holder);
      const copy = isOwned ? holder : copyHolder(route, place);
      this.#owned.add(copy);
      if (place === slot) own = copy;
      else this.#put(route, place, below, copy);
      if (isOwned) return own;
      below = copy;
    }
    this.#root = below;
    return own;
  }

  #put(route: Route, slot: Place, value: unknown, copy: unknown): void {
    const items = this.#long.get(copy);
    if (items) items.splice(slot.key as number, 1, value);
    else putInCopy(route, slot, value, copy);
  }

  /** With no item to add, it removes one. */
  #splice(copy: unknown[], index: number, added: unknown[]): void {
    if (copy.length - index > PART && !this.#long.has(copy)) this.#long.set(copy, new LongList(copy));
    const items = this.#long.get(copy);
    if (items) items.splice(index, 1 - added.length, ...added);
    else Reflect.apply(Array.prototype.splice, copy, [index, 1 - added.length, ...added]);
  }
}
