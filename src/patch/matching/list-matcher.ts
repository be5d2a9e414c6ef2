// Decides which item of an old list became which item of a new list. Each stage works on the gaps that are left:
//
// 1. Skip the items that are equal where they stand. Most lists need nothing more.
// 2. Match the items that have equal content (`equal-items.ts`).
// 3. Match the items that were edited (`edited-items.ts`).
// 4. Pair the remaining items in order. The surplus was removed or added.
//
// A poor match makes the patch longer but never wrong, because `diff` goes on to compare each pair.
import { matchEditedItems } from "./edited-items.js";
import { hashLists, haveCommonItem, matchEqualItems } from "./equal-items.js";
import type { Hasher } from "./hash.js";
import { keepTheirIds } from "./kept-ids.js";
import { type Gap, gapsAround, isAmbiguous, NONE, noPartners } from "./partners.js";
import type { QuickComparer } from "./quick-comparer.js";

/** An old item and a new item that may differ. */
interface ItemPair {
  readonly oldIndex: number;
  readonly newIndex: number;
  /** The new item is an edit of the old item, or is another item that took its place, or may be either. */
  readonly relation: "edited" | "replaced" | "unknown";
}

/** Tells whether an item has moved from an old index, or to a new index. Such an item is part of no edit. */
interface Moves {
  from(oldIndex: number): boolean;
  to(newIndex: number): boolean;
}

const NO_MOVES: Moves = { from: () => false, to: () => false };

/** In a gap of at least this many old items, two items that alone share a trait are taken to be one edited item. */
const LONG_GAP = 32;

/** The constructor matches the two lists, and the public fields hold the result. */
export class ListMatcher {
  /** Indexes in the old list, in ascending order. */
  readonly removed: number[] = [];
  /** Indexes in the new list, in ascending order. */
  readonly added: number[] = [];
  readonly pairs: ItemPair[] = [];
  readonly #before: unknown[];
  readonly #after: unknown[];
  readonly #comparer: QuickComparer;
  readonly #hasher: Hasher;

  constructor(before: unknown[], after: unknown[], comparer: QuickComparer, hasher: Hasher) {
    this.#before = before;
    this.#after = after;
    this.#comparer = comparer;
    this.#hasher = hasher;
    if (before.length === after.length) this.#matchSameLength();
    else this.#matchByContent(this.#gapBetweenEqualEnds());
  }

  #isSurelyEqual(oldIndex: number, newIndex: number): boolean {
    return this.#comparer.isSurelyEqual(this.#before[oldIndex], this.#after[newIndex]);
  }

  #gapBetweenEqualEnds(): Gap {
    let start = 0;
    let oldEnd = this.#before.length;
    let newEnd = this.#after.length;
    while (start < Math.min(oldEnd, newEnd) && this.#isSurelyEqual(start, start)) start++;
    while (start < Math.min(oldEnd, newEnd) && this.#isSurelyEqual(oldEnd - 1, newEnd - 1)) {
      oldEnd--;
      newEnd--;
    }
    return { oldStart: start, oldEnd, newStart: start, newEnd };
  }

  #matchSameLength(): void {
    const before = this.#before;
    const after = this.#after;
    const changed: number[] = [];
    for (let index = 0; index < before.length; index++)
      if (before[index] !== after[index] && !this.#isSurelyEqual(index, index)) changed.push(index);
    const oldChanged = changed.map((index) => before[index]);
    const newChanged = changed.map((index) => after[index]);
    if (changed.length <= 1 || keepTheirIds(oldChanged, newChanged)) {
      const relation = changed.length > 1 ? "edited" : "unknown";
      for (const index of changed) this.pairs.push({ oldIndex: index, newIndex: index, relation });
      return;
    }

    const start = changed[0] ?? 0;
    const end = (changed.at(-1) ?? 0) + 1;
    const whole = { oldStart: start, oldEnd: end, newStart: start, newEnd: end };
    if (changed.length > (end - start) / 2 || haveCommonItem(oldChanged, newChanged, this.#hasher)) {
      this.#matchByContent(whole);
      return;
    }
    // Few items changed, and none of them turns up at another index. The other items stay, and need no hashing.
    const partners = noPartners(end - start).map((_, index) => index);
    for (const index of changed) partners[index - start] = NONE;
    for (const gap of gapsAround(partners, whole)) this.#matchEdited(gap, NO_MOVES);
  }

  #matchByContent(whole: Gap): void {
    if (!isAmbiguous(whole)) {
      this.#pairInOrder(whole, NO_MOVES);
      return;
    }
    const [olds, news] = hashLists(...this.#itemsIn(whole, NO_MOVES), this.#hasher);
    const partners = matchEqualItems(olds, news);
    partners.forEach((partner, index) => {
      const oldIndex = whole.oldStart + index;
      const newIndex = whole.newStart + partner;
      if (partner !== NONE && !this.#isSurelyEqual(oldIndex, newIndex))
        this.pairs.push({ oldIndex, newIndex, relation: "unknown" });
    });
    // A unique item that is left in a gap has moved.
    const moves: Moves = {
      from: (oldIndex) => olds.isUnique[oldIndex - whole.oldStart] === 1,
      to: (newIndex) => news.isUnique[newIndex - whole.newStart] === 1,
    };
    for (const gap of gapsAround(partners, whole)) this.#matchEdited(gap, moves);
  }

  #matchEdited(gap: Gap, moves: Moves): void {
    if (!isAmbiguous(gap)) {
      this.#pairInOrder(gap, moves);
      return;
    }
    const partners = matchEditedItems(...this.#itemsIn(gap, moves), this.#hasher);
    const relation = gap.oldEnd - gap.oldStart >= LONG_GAP ? "edited" : "unknown";
    partners.forEach((partner, index) => {
      if (partner !== NONE)
        this.pairs.push({ oldIndex: gap.oldStart + index, newIndex: gap.newStart + partner, relation });
    });
    for (const rest of gapsAround(partners, gap)) this.#pairInOrder(rest, moves);
  }

  #pairInOrder(gap: Gap, moves: Moves): void {
    let oldIndex = gap.oldStart;
    let newIndex = gap.newStart;
    for (; oldIndex < gap.oldEnd && newIndex < gap.newEnd; oldIndex++, newIndex++) {
      if (this.#before[oldIndex] === this.#after[newIndex]) continue;
      const relation = moves.from(oldIndex) || moves.to(newIndex) ? "replaced" : "unknown";
      this.pairs.push({ oldIndex, newIndex, relation });
    }
    for (; oldIndex < gap.oldEnd; oldIndex++) this.removed.push(oldIndex);
    for (; newIndex < gap.newEnd; newIndex++) this.added.push(newIndex);
  }

  /** A moved item is given as `undefined`. `slice` would keep holes, and would call the constructor of a subclass. */
  #itemsIn(gap: Gap, moves: Moves): [oldItems: unknown[], newItems: unknown[]] {
    const oldItems: unknown[] = [];
    const newItems: unknown[] = [];
    for (let index = gap.oldStart; index < gap.oldEnd; index++)
      oldItems.push(moves.from(index) ? undefined : this.#before[index]);
    for (let index = gap.newStart; index < gap.newEnd; index++)
      newItems.push(moves.to(index) ? undefined : this.#after[index]);
    return [oldItems, newItems];
  }
}
