// Matches the items that have the same content in both lists.
import { type HashedList, matchByFewestEdits } from "./fewest-edits.js";
import { type Hasher, mixHashes } from "./hash.js";
import {
  type Gap,
  gapsAround,
  isAmbiguous,
  keepInOrder,
  NONE,
  noPartners,
  type Partners,
  uniquePartners,
} from "./partners.js";

const MAX_RUN_LENGTH = 32;
/** The hash of an item that needs no real hash. It differs from every serial number. */
const MATCHES_NO_SERIAL = -1;
/** If more than this share of the runs are distinct, longer runs are not tried. */
const ENOUGH_DISTINCT_RUNS = 0.9;

/** Hashes the items of both lists. An object that is in both gets a serial number instead, and is not read. */
export function hashLists(
  oldItems: unknown[],
  newItems: unknown[],
  hasher: Hasher,
): [HashedList, HashedList] {
  const oldObjects = new Set<unknown>(oldItems.filter((item) => typeof item === "object" && item !== null));
  const serials = new Map<unknown, number>();
  for (const item of newItems)
    if (oldObjects.has(item) && !serials.has(item)) serials.set(item, serials.size);

  // If one list holds only shared objects, as after a `filter`, no other item can have a partner.
  const isShared = (item: unknown): boolean => serials.has(item);
  const needsContent = !newItems.every(isShared) && !oldItems.every(isShared);

  function hashList(items: unknown[]): HashedList {
    const hashes = new Int32Array(items.length);
    items.forEach((item, index) => {
      hashes[index] = serials.get(item) ?? (needsContent ? hasher.hash(item) : MATCHES_NO_SERIAL);
    });
    return { hashes, isUnique: new Uint8Array(items.length) };
  }

  const olds = hashList(oldItems);
  const news = hashList(newItems);
  uniquePartners(olds.hashes, news.hashes).forEach((newIndex, oldIndex) => {
    if (newIndex === NONE) return;
    olds.isUnique[oldIndex] = 1;
    news.isUnique[newIndex] = 1;
  });
  return [olds, news];
}

export function haveCommonItem(oldItems: unknown[], newItems: unknown[], hasher: Hasher): boolean {
  const [olds, news] = hashLists(oldItems, newItems, hasher);
  const oldHashes = new Set(olds.hashes);
  return news.hashes.some((hash) => oldHashes.has(hash));
}

export function matchEqualItems(olds: HashedList, news: HashedList): Partners {
  const best = matchByFewestEdits(olds, news);
  if (best) return best;
  // There are too many edits for one search, so anchors cut the lists into gaps that have few edits each.
  const whole = { oldStart: 0, oldEnd: olds.hashes.length, newStart: 0, newEnd: news.hashes.length };
  const partners = findAnchors(olds.hashes, news.hashes, whole);
  if (!partners) return noPartners(olds.hashes.length);
  for (const { oldStart, oldEnd, newStart, newEnd } of gapsAround(partners, whole).filter(isAmbiguous)) {
    const found = matchByFewestEdits(sublist(olds, oldStart, oldEnd), sublist(news, newStart, newEnd));
    found?.forEach((partner, index) => {
      if (partner !== NONE) partners[oldStart + index] = newStart + partner;
    });
  }
  return partners;
}

/**
 * An anchor is an item that occurs once in each list. Where items repeat, it is the first item of a run that occurs
 * once in each list. Short runs repeat and long runs contain edits, so several lengths are tried. Returns
 * `undefined` if no anchors save any operations.
 */
function findAnchors(oldHashes: Int32Array, newHashes: Int32Array, whole: Gap): Partners | undefined {
  let best: Partners | undefined;
  let fewestUnmatched = Math.max(oldHashes.length, newHashes.length);
  let oldRuns = oldHashes;
  let newRuns = newHashes;
  for (let length = 1; length <= MAX_RUN_LENGTH; length *= 2) {
    const anchors = keepInOrder(uniquePartners(oldRuns, newRuns), newRuns.length);
    let unmatched = 0;
    for (const gap of gapsAround(anchors, whole))
      unmatched += Math.max(gap.oldEnd - gap.oldStart, gap.newEnd - gap.newStart);
    if (unmatched < fewestUnmatched) {
      best = anchors;
      fewestUnmatched = unmatched;
    }
    if (hasFewRepeats(oldRuns)) break;
    oldRuns = doubleRuns(oldRuns, length);
    newRuns = doubleRuns(newRuns, length);
  }
  return best;
}

function hasFewRepeats(hashes: Int32Array): boolean {
  return new Set(hashes).size > ENOUGH_DISTINCT_RUNS * hashes.length;
}

/** Given the hash of the run of `length` items that starts at each index, returns those of runs twice as long. */
function doubleRuns(runs: Int32Array, length: number): Int32Array {
  return runs.map((hash, index) => mixHashes(hash, runs[index + length] ?? 0));
}

function sublist({ hashes, isUnique }: HashedList, start: number, end: number): HashedList {
  return { hashes: hashes.subarray(start, end), isUnique: isUnique.subarray(start, end) };
}
