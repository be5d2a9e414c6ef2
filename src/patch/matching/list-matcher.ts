// Decides which item of an old list became which item of a new list. Each stage works on what is left:
//
// 1. Skip the items that are equal where they stand. Most lists need nothing more.
// 2. Match the items that have equal content (`equal-items.ts`).
// 3. In each gap between those, match the items that were edited (`gaps.ts` and `edited-items.ts`).
// 4. In each gap that remains, pair the items in order. The surplus was removed or added.
//
// A poor match makes the patch longer but never wrong, because `diff` goes on to compare each pair.
import { addPair, createJob, type ItemPair, type Job, type ListChanges } from "./changes.js";
import { isUnrelated } from "./edited-items.js";
import { hashLists, matchEqualItems } from "./equal-items.js";
import { matchGap } from "./gaps.js";
import { Hasher } from "./hash.js";
import { keepTheirIds } from "./kept-ids.js";
import { gapsAround, hasChoice, NONE, noPartners } from "./partners.js";
import { QuickComparer } from "./quick-comparer.js";

/** One matcher serves a whole `diff`, so that what it learns about a list also serves the lists inside. */
export class ListMatcher {
  readonly #comparer = new QuickComparer();
  readonly #hasher = new Hasher();

  match(before: unknown[], after: unknown[]): ListChanges {
    if (before.length === after.length) return this.#matchSameLength(before, after);
    const shorter = Math.min(before.length, after.length);
    let start = 0;
    while (start < shorter && this.#comparer.isSurelyEqual(before[start], after[start])) start++;
    let tail = 0;
    while (
      start + tail < shorter &&
      this.#comparer.isSurelyEqual(before[before.length - 1 - tail], after[after.length - 1 - tail])
    )
      tail++;
    return this.#matchByContent(createJob(before, after, start, tail));
  }

  /**
   * For a pair whose relation is unknown, tells whether the new item is unrelated to the old item. This reads several
   * items, so `diff` asks only when the answer matters.
   */
  isReplaced(before: unknown[], oldIndex: number, newItem: unknown, operations: number): boolean {
    return isUnrelated(before, oldIndex, newItem, operations, this.#hasher);
  }

  #matchSameLength(before: unknown[], after: unknown[]): ListChanges {
    const changed: number[] = [];
    for (let index = 0; index < before.length; index++) {
      const oldItem = before[index];
      const newItem = after[index];
      if (oldItem !== newItem && !this.#comparer.isSurelyEqual(oldItem, newItem)) changed.push(index);
    }
    if (changed.length <= 1) return pairInPlace(changed, "unknown");

    const oldChanged = changed.map((index) => before[index]);
    const newChanged = changed.map((index) => after[index]);
    if (keepTheirIds(oldChanged, newChanged)) return pairInPlace(changed, "edited");

    const start = changed[0] ?? 0;
    const job = createJob(before, after, start, before.length - 1 - (changed.at(-1) ?? 0));
    if (changed.length > job.oldItems.length / 2 || haveCommonItem(oldChanged, newChanged, this.#hasher))
      return this.#matchByContent(job);
    // Few items changed, and none of them turns up at another index. The other items stay, and need no hashing.
    const partners = noPartners(job.oldItems.length).map((_, index) => index);
    for (const index of changed) partners[index - start] = NONE;
    for (const gap of gapsAround(partners, job.newItems.length)) matchGap(job, gap, this.#hasher);
    return job.changes;
  }

  #matchByContent(job: Job): ListChanges {
    const { oldItems, newItems, changes } = job;
    const whole = { oldStart: 0, oldEnd: oldItems.length, newStart: 0, newEnd: newItems.length };
    if (!hasChoice(whole)) {
      matchGap(job, whole, this.#hasher);
      return changes;
    }
    const [olds, news] = hashLists(oldItems, newItems, this.#hasher);
    const partners = matchEqualItems(olds, news);
    partners.forEach((newIndex, oldIndex) => {
      if (newIndex !== NONE && !this.#comparer.isSurelyEqual(oldItems[oldIndex], newItems[newIndex]))
        addPair(job, oldIndex, newIndex, "unknown");
    });
    // A unique item that is left in a gap has moved.
    const moved = { olds: olds.isUnique, news: news.isUnique };
    for (const gap of gapsAround(partners, newItems.length)) matchGap(job, gap, this.#hasher, moved);
    return changes;
  }
}

function pairInPlace(indexes: number[], relation: ItemPair["relation"]): ListChanges {
  return {
    removed: [],
    added: [],
    pairs: indexes.map((index) => ({ oldIndex: index, newIndex: index, relation })),
  };
}

function haveCommonItem(oldItems: unknown[], newItems: unknown[], hasher: Hasher): boolean {
  const [olds, news] = hashLists(oldItems, newItems, hasher);
  const oldHashes = new Set(olds.hashes);
  return news.hashes.some((hash) => oldHashes.has(hash));
}
