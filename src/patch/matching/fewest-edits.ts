// Finds the fewest insertions, removals and replacements that turn one list of hashes into another. This is Ukkonen's
// search for the edit distance, which here tries first the sequences of edits that could end up cheapest.
//
// In this file, a "path" is such a sequence. It has used up some items of each list. Its diagonal is the number of new
// items minus the number of old items that it has used, so an insertion raises the diagonal and a removal lowers it.
// Only the furthest path on each diagonal is kept.
import { NONE, noPartners, type Partners } from "./partners.js";

/** The search is quadratic in the number of edits, so it gives up after this much work. Advancing one path is one unit. */
const WORK_FOR_ANY_LIST = 50_000;
const WORK_FOR_EACH_ITEM = 16;
/** Passing over equal items is much quicker than advancing a path. */
const EQUAL_ITEMS_FOR_A_UNIT = 16;

export interface HashedList {
  readonly hashes: Int32Array;
  /** Holds 1 for each item that occurs exactly once in both lists. Such an item stayed or moved, and was not edited. */
  readonly isUnique: Uint8Array;
}

/** A path ends with a run of equal items, which may be empty. `earlier` leads to its other runs. */
interface EditPath {
  readonly diagonal: number;
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly earlier: EditPath | undefined;
}

/** The furthest path on each diagonal, from the diagonal `lowest` upwards. */
interface Round {
  readonly lowest: number;
  readonly paths: (EditPath | undefined)[];
}

/** Pairs the equal items that the fewest edits leave alone. Returns `undefined` if there are too many edits. */
export function matchByFewestEdits(olds: HashedList, news: HashedList): Partners | undefined {
  const oldLength = olds.hashes.length;
  const newLength = news.hashes.length;
  const goal = newLength - oldLength;
  let workLeft = WORK_FOR_ANY_LIST + WORK_FOR_EACH_ITEM * (oldLength + newLength);
  let round: Round = { lowest: 0, paths: [] };
  let lastRound = round;
  let roundBeforeLast = round;

  function passEqualItems(diagonal: number, oldStart: number, from: EditPath | undefined): EditPath {
    const limit = Math.min(oldLength, newLength - diagonal);
    let oldEnd = oldStart;
    while (oldEnd < limit && olds.hashes[oldEnd] === news.hashes[oldEnd + diagonal]) oldEnd++;
    workLeft -= 1 + (oldEnd - oldStart) / EQUAL_ITEMS_FOR_A_UNIT;
    const earlier = from && from.oldStart === from.oldEnd ? from.earlier : from;
    return { diagonal, oldStart, oldEnd, earlier };
  }

  // An edit towards the goal's diagonal has to be made anyway, so it stays in the same round. A replacement
  // takes one more round. An edit away from the goal takes two, since another edit must make up for it.
  function advance(diagonal: number): void {
    const toReplace = pathOn(lastRound, diagonal);
    const toInsert = pathOn(diagonal <= goal ? round : roundBeforeLast, diagonal - 1);
    const toRemove = pathOn(diagonal >= goal ? round : roundBeforeLast, diagonal + 1);
    let from = toReplace;
    let oldStart = diagonal === 0 ? 0 : NONE;
    if (toReplace) {
      const { oldEnd } = toReplace;
      const canReplace = olds.isUnique[oldEnd] === 0 && news.isUnique[oldEnd + diagonal] === 0;
      oldStart = canReplace ? oldEnd + 1 : oldEnd;
    }
    if (toInsert && toInsert.oldEnd > oldStart && toInsert.oldEnd + diagonal <= newLength) {
      from = toInsert;
      oldStart = toInsert.oldEnd;
    }
    if (toRemove && toRemove.oldEnd + 1 > oldStart && toRemove.oldEnd < oldLength) {
      from = toRemove;
      oldStart = toRemove.oldEnd + 1;
    }
    if (oldStart !== NONE) round.paths[diagonal - round.lowest] = passEqualItems(diagonal, oldStart, from);
  }

  for (let count = 0; workLeft > 0; count++) {
    const detour = Math.floor(count / 2);
    const lowest = Math.min(0, goal) - detour;
    const highest = Math.max(0, goal) + detour;
    roundBeforeLast = lastRound;
    lastRound = round;
    round = { lowest, paths: new Array(highest - lowest + 1) };
    for (let diagonal = lowest; diagonal < goal; diagonal++) advance(diagonal);
    for (let diagonal = highest; diagonal >= goal; diagonal--) advance(diagonal);
    const path = pathOn(round, goal);
    if (path?.oldEnd === oldLength) return partnersAlong(path, oldLength);
  }
  return undefined;
}

function pathOn({ lowest, paths }: Round, diagonal: number): EditPath | undefined {
  return diagonal < lowest ? undefined : paths[diagonal - lowest];
}

function partnersAlong(last: EditPath, oldLength: number): Partners {
  const partners = noPartners(oldLength);
  for (let path: EditPath | undefined = last; path; path = path.earlier)
    for (let index = path.oldStart; index < path.oldEnd; index++) partners[index] = index + path.diagonal;
  return partners;
}
