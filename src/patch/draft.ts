import { childrenOf, holds } from "../containers/access.js";
import { isObject, isPrototype, kindOf, type NodeKind } from "../containers/kind.js";
import { isMultimap, isRepeated } from "../containers/multimap.js";
import { isUrl } from "../containers/object.js";
import { copyFields } from "../containers/object-copy.js";
import { isSparse } from "../containers/sparse.js";
import type { PathError } from "../error.js";
import type { Route } from "../path/route.js";
import type { Step } from "../path/step.js";
import { holderOf, isInMap, type Place, type PlaceIn, rootPlace } from "../walk/place.js";
import { blockedError, missingError, placeError } from "../walk/report.js";
import { copyHolder, dropFromCopy, putInCopy } from "../write/copy/copied-container.js";
import { LongList, PART_LENGTH } from "./long-list.js";
import type { Pointer } from "./operation.js";
import { RepeatedWork } from "./repeated-work.js";
import { shiftSparseItems } from "./sparse-items.js";

/** A sparse array up to this length is copied and spliced in the usual ways, which count through every hole. */
const MAX_LENGTH_TO_COUNT_THROUGH = 100_000;

/** The document that a patch works on. It copies a container at its first change, and then changes that copy. */
export class Draft {
  #root: unknown;
  /** The copies that may be changed in place: the draft made them, and each is stored in only one place. */
  readonly #owned = new Set<unknown>();
  /** The owned copies that are huge sparse arrays. */
  readonly #sparse = new Set<unknown>();
  /**
   * For each long array that the draft has copied and spliced, its current items. The array is stale until
   * `#writeBack`.
   */
  readonly #longLists = new Map<unknown, LongList>();
  readonly #repeatedWork = new RepeatedWork();
  #hasShared = false;

  constructor(data: unknown) {
    this.#root = data;
  }

  read(pointer: Pointer): unknown {
    const { value } = this.#find(pointer, false);
    if (this.#longLists.size > 0) for (const copy of this.#ownedCopiesIn(value)) this.#writeBack(copy);
    return value;
  }

  /** A later change in one of the two places will not affect the other. */
  copy(from: Pointer, to: Pointer): void {
    const { value } = this.#find(from, false);
    for (const copy of this.#ownedCopiesIn(value)) {
      this.#writeBack(copy);
      this.#owned.delete(copy);
      this.#sparse.delete(copy);
    }
    this.#hasShared = true;
    this.add(to, value);
  }

  move(from: Pointer, to: Pointer): void {
    // Removing a key and adding it again would change the order of the keys.
    if (from.text === to.text) {
      this.#find(from, false);
      return;
    }
    const source = this.#findMovable(from);
    this.#drop(from, source);
    this.add(to, source.value);
  }

  add(pointer: Pointer, value: unknown): void {
    const place = this.#find(pointer, true);
    if (place.within === "array") this.#splice(pointer, place, 0, [value]);
    else this.#store(pointer, place, value);
  }

  replace(pointer: Pointer, value: unknown): void {
    this.#store(pointer, this.#find(pointer, false), value);
  }

  remove(pointer: Pointer): void {
    this.#drop(pointer, this.#find(pointer, false));
  }

  finish(): unknown {
    for (const copy of this.#longLists.keys()) this.#writeBack(copy);
    return this.#root;
  }

  /** Follows a pointer as RFC 6901 says: only to own keys, and to indexes that an array has. */
  #find(pointer: Pointer, mayBeNew: boolean): Place {
    let place = rootPlace(this.#root);
    for (const [position, step] of pointer.steps.entries())
      place = this.#enter(pointer, place, step, mayBeNew && position === pointer.steps.length - 1);
    return place;
  }

  /** A pointer leads only to the first value of a repeated key, so a move would lose the other values. */
  #findMovable(from: Pointer): Place {
    const place = this.#find(from, false);
    if (isInMap(place) && isRepeated(place.parent.value, place.key)) throw repeatedKeyError(from, place);
    return place;
  }

  #enter(pointer: Pointer, parent: Place, step: Step, mayBeNew: boolean): Place {
    const container = parent.value;
    const kind = kindOf(container);
    if (Array.isArray(container)) {
      const items = this.#longLists.get(container) ?? container;
      const index = step.key === "-" ? items.length : (step.index ?? -1);
      const lastIndex = mayBeNew ? items.length : items.length - 1;
      if (index >= 0 && index <= lastIndex) return parent.below(kind, step, index, items.at(index));
      // The error gives the array's length, which must be up to date.
      this.#writeBack(container);
    } else if (isObject(kind) || kind === "map") {
      if (hasOwnKey(container, kind, step)) return parent.follow(step, kind);
      if (mayBeNew) return parent.below(kind, step, step.key, undefined);
    }
    throw missingError(pointer, parent.below(kind, step, step.key, undefined));
  }

  #store(pointer: Pointer, place: Place, value: unknown): void {
    if (value === undefined && storesText(place))
      throw blockedError(pointer, place, 'it would store undefined as text. Use a "remove" operation');
    if (place.parent) this.#put(pointer, place, value, this.#ownContainer(pointer, place));
    else this.#root = value;
  }

  #drop(pointer: Pointer, place: Place): void {
    if (!place.parent) this.#root = undefined;
    else if (place.within === "array") this.#splice(pointer, place, 1, []);
    else dropFromCopy(pointer, place, [place.key], this.#ownContainer(pointer, place));
  }

  #put(route: Route, place: Place, value: unknown, copy: unknown): void {
    const items = this.#longLists.get(copy);
    if (items) items.splice(place.key as number, 1, value);
    else putInCopy(route, place, value, copy);
  }

  #splice(route: Route, place: Place, removed: 0 | 1, added: unknown[]): void {
    const copy = this.#ownContainer(route, place) as unknown[];
    const index = place.key as number;
    if (copy.length - index > PART_LENGTH && !this.#longLists.has(copy)) {
      if (this.#sparse.has(copy)) {
        this.#repeatedWork.countEntries(route, shiftSparseItems(copy, index + removed, removed ? -1 : 1));
        if (!removed) copy[index] = added[0];
        return;
      }
      this.#longLists.set(copy, new LongList(copy));
    }
    const items = this.#longLists.get(copy);
    if (items) items.splice(index, removed, ...added);
    // The `splice` of a subclass could have side effects.
    else Array.prototype.splice.call(copy, index, removed, ...added);
  }

  /** Returns an owned copy of the container of `target`. Each container above it is copied too, if need be. */
  #ownContainer(route: Route, target: Place): unknown {
    let targetContainer: unknown;
    let childCopy: unknown;
    for (let place = target; place.parent; place = place.parent) {
      const isOwned = this.#owned.has(holderOf(place));
      const copy = isOwned ? holderOf(place) : this.#copyContainer(route, place);
      if (place === target) targetContainer = copy;
      else this.#put(route, place, childCopy, copy);
      if (isOwned) return targetContainer;
      childCopy = copy;
    }
    this.#root = childCopy;
    return targetContainer;
  }

  #copyContainer(route: Route, place: Place): unknown {
    const container = holderOf(place) as object;
    const isHuge = Array.isArray(container) && container.length > MAX_LENGTH_TO_COUNT_THROUGH;
    const skipsHoles = isHuge && isSparse(container);
    const copy = skipsHoles ? copyFields(container, []) : (copyHolder(route, place) as object);
    if (skipsHoles) this.#sparse.add(copy);
    this.#owned.add(copy);
    if (this.#hasShared) this.#repeatedWork.countCopy(route, container, copy, skipsHoles);
    return copy;
  }

  /** Yields each copy before it looks inside, so that the caller can bring the copy up to date. */
  *#ownedCopiesIn(value: unknown): Generator<unknown> {
    const stack = this.#owned.has(value) ? [value] : [];
    for (let copy = stack.pop(); copy; copy = stack.pop()) {
      const skipsHoles = this.#sparse.has(copy);
      yield copy;
      const children = skipsHoles ? Object.values(copy) : childrenOf(copy, kindOf(copy)).values;
      for (const child of children) if (this.#owned.has(child)) stack.push(child);
    }
  }

  #writeBack(copy: unknown): void {
    this.#longLists.get(copy)?.writeTo(copy as unknown[]);
    this.#longLists.delete(copy);
  }
}

/** A key that holds `undefined` exists, as it does for immer. No path finds the `constructor` of a prototype. */
function hasOwnKey(container: unknown, kind: NodeKind, { key, ownOnly }: Step): boolean {
  return holds(container, kind, key) && !(ownOnly && isPrototype(container));
}

/** Whether the holder turns each value into a string, as `URLSearchParams`, `FormData`, `Headers` and `URL` do. */
function storesText(place: Place): boolean {
  return isInMap(place) ? isMultimap(place.parent.value) : isUrl(holderOf(place));
}

function repeatedKeyError(from: Pointer, place: PlaceIn<unknown, unknown>): PathError {
  const key = String(place.key);
  const explain = (where: string): string =>
    `The key ${JSON.stringify(key)} repeats at ${where}, so only its first value would arrive. Use getAll and append`;
  return placeError("blocked", from, place.parent, explain, { key });
}
