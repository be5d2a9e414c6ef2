// Each stage of the matching gives its result as `Partners`. This file has the tools for working with them.

/** For each index of the old list, the index of its partner in the new list, or `NONE`. */
export type Partners = Int32Array;

export const NONE = -1;

export function noPartners(oldLength: number): Partners {
  return new Int32Array(oldLength).fill(NONE);
}

/** A gap is a stretch of each list whose items have not been matched yet. The ends are exclusive. */
export interface Gap {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/** The gaps that the partners leave in `whole`. The partners count from its start, and must be in ascending order. */
export function gapsAround(partners: Partners, whole: Gap): Gap[] {
  const gaps: Gap[] = [];
  let { oldStart, newStart } = whole;
  function endGap(oldEnd: number, newEnd: number): void {
    if (oldEnd > oldStart || newEnd > newStart) gaps.push({ oldStart, oldEnd, newStart, newEnd });
    oldStart = oldEnd + 1;
    newStart = newEnd + 1;
  }
  partners.forEach((partner, index) => {
    if (partner !== NONE) endGap(whole.oldStart + index, whole.newStart + partner);
  });
  endGap(whole.oldEnd, whole.newEnd);
  return gaps;
}

/** Whether the gap's items can be paired in several ways: both lists have items in it, and at least one has several. */
export function isAmbiguous({ oldStart, oldEnd, newStart, newEnd }: Gap): boolean {
  const oldCount = oldEnd - oldStart;
  const newCount = newEnd - newStart;
  return oldCount > 0 && newCount > 0 && (oldCount > 1 || newCount > 1);
}

/** A Map holds about 16 million entries at most. From a list with more hashes than this, only a sample is used. */
const MAX_HASHES = 4_000_000;
const REPEATED = -2;

/** Pairs the hashes that occur exactly once in each list. The pairs may be in any order. */
export function uniquePartners(oldHashes: ArrayLike<number>, newHashes: ArrayLike<number>): Partners {
  const sampling = Math.ceil(oldHashes.length / MAX_HASHES);
  const oldIndexes = new Map<number | undefined, number>();
  for (let index = 0; index < oldHashes.length; index++) {
    const hash = oldHashes[index] ?? 0;
    if (hash % sampling === 0) oldIndexes.set(hash, oldIndexes.has(hash) ? REPEATED : index);
  }
  const partners = noPartners(oldHashes.length);
  for (let index = 0; index < newHashes.length; index++) {
    const oldIndex = oldIndexes.get(newHashes[index]);
    if (oldIndex !== undefined && oldIndex !== REPEATED)
      partners[oldIndex] = partners[oldIndex] === NONE ? index : REPEATED;
  }
  return partners.map((partner) => (partner === REPEATED ? NONE : partner));
}

/** Pairs that are in order in both lists, linked from the last to the first. */
interface Chain {
  readonly oldIndex: number;
  readonly newIndex: number;
  readonly weight: number;
  readonly earlier: Chain | undefined;
}

/** Keeps the pairs that are in order and weigh the most together. Without `weights`, each pair weighs 1. */
export function keepInOrder(candidates: Partners, newLength: number, weights?: Int32Array): Partners {
  // A Fenwick tree, which finds the heaviest chain that ends before a new index in logarithmic time.
  // `node & -node` is the lowest set bit of `node`, and the number of indexes that the node covers.
  const tree = new Array<Chain | undefined>(newLength + 1);
  function heaviestBefore(newIndex: number): Chain | undefined {
    let heaviest: Chain | undefined;
    for (let node = newIndex; node > 0; node -= node & -node) heaviest = heavier(heaviest, tree[node]);
    return heaviest;
  }

  candidates.forEach((newIndex, oldIndex) => {
    if (newIndex === NONE) return;
    const earlier = heaviestBefore(newIndex);
    const chain = {
      oldIndex,
      newIndex,
      weight: (earlier?.weight ?? 0) + (weights?.[oldIndex] ?? 1),
      earlier,
    };
    for (let node = newIndex + 1; node <= newLength; node += node & -node)
      tree[node] = heavier(tree[node], chain);
  });

  const partners = noPartners(candidates.length);
  for (let chain = heaviestBefore(newLength); chain; chain = chain.earlier)
    partners[chain.oldIndex] = chain.newIndex;
  return partners;
}

function heavier(first: Chain | undefined, second: Chain | undefined): Chain | undefined {
  return (second?.weight ?? 0) > (first?.weight ?? 0) ? second : first;
}
