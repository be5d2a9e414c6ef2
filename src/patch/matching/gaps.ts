// Says what became of the items in a gap between equal items.
import { addPair, type Job } from "./changes.js";
import { matchEditedItems } from "./edited-items.js";
import type { Hasher } from "./hash.js";
import { type Gap, gapsAround, hasChoice, NONE } from "./partners.js";

/** Holds 1 at the index of each item that has moved. Such an item is unchanged, so it is part of no edit. */
interface Moved {
  readonly olds: Uint8Array;
  readonly news: Uint8Array;
}

/** In a gap of at least this many old items, two items that alone share a trait are taken to be one edited item. */
const LONG_GAP = 32;

export function matchGap(job: Job, gap: Gap, hasher: Hasher, moved?: Moved): void {
  if (!hasChoice(gap)) {
    pairInOrder(job, gap, moved);
    return;
  }
  const { oldStart, oldEnd, newStart, newEnd } = gap;
  const partners = matchEditedItems(
    job.oldItems
      .slice(oldStart, oldEnd)
      .map((item, index) => (moved?.olds[oldStart + index] ? undefined : item)),
    job.newItems
      .slice(newStart, newEnd)
      .map((item, index) => (moved?.news[newStart + index] ? undefined : item)),
    hasher,
  );
  const relation = oldEnd - oldStart >= LONG_GAP ? "edited" : "unknown";
  partners.forEach((newIndex, oldIndex) => {
    if (newIndex !== NONE) addPair(job, oldStart + oldIndex, newStart + newIndex, relation);
  });
  for (const inner of gapsAround(partners, newEnd - newStart)) {
    const rest = {
      oldStart: oldStart + inner.oldStart,
      oldEnd: oldStart + inner.oldEnd,
      newStart: newStart + inner.newStart,
      newEnd: newStart + inner.newEnd,
    };
    pairInOrder(job, rest, moved);
  }
}

function pairInOrder(job: Job, gap: Gap, moved: Moved | undefined): void {
  let oldIndex = gap.oldStart;
  let newIndex = gap.newStart;
  for (; oldIndex < gap.oldEnd && newIndex < gap.newEnd; oldIndex++, newIndex++) {
    if (job.oldItems[oldIndex] === job.newItems[newIndex]) continue;
    const hasMoved = moved?.olds[oldIndex] || moved?.news[newIndex];
    addPair(job, oldIndex, newIndex, hasMoved ? "replaced" : "unknown");
  }
  for (; oldIndex < gap.oldEnd; oldIndex++) job.changes.removed.push(job.start + oldIndex);
  for (; newIndex < gap.newEnd; newIndex++) job.changes.added.push(job.start + newIndex);
}
