// Recognises an item that was edited, by the traits that it has kept. A trait is the hash of one value inside the
// item together with the keys that lead to it, such as `author.id` being 7.
import { isPlainObject } from "../../containers/kind.js";
import { type Hasher, hashText, mixHashes } from "./hash.js";
import { keepInOrder, NONE, noPartners, type Partners, uniquePartners } from "./partners.js";

/** Only the values nearest to the top of an item are read, so that nested lists are not read again at each level. */
const MAX_VALUES = 200;
const MAX_DEPTH = 6;
const MAX_ITEMS_OF_AN_ARRAY = 40;
const MAX_CONTAINERS_OF_AN_ARRAY = 10;

const NEIGHBOUR_OFFSETS = [-1, 1, -2, 2, -3, 3];
const TRAITS_LOST_BY_A_LARGE_ITEM = 5;
/** Two unrelated arrays of a few different values, such as 0 and 1, differ in more than this share of their items. */
const SHARE_OF_A_REWRITTEN_ARRAY = 1 / 8;

interface Traits {
  readonly hashes: number[];
  /** Whether the whole item was read. */
  readonly isComplete: boolean;
}

/** With `withIndexes`, an array's item gives a second trait that includes its index, as suits a tuple. */
function traitsOf(item: unknown, hasher: Hasher, withIndexes = false): Traits {
  const hashes: number[] = [];
  const queue = [{ container: item, path: 0, depth: 0 }];
  let isComplete = true;
  let values = 0;

  function visit(value: unknown, path: number, depth: number, index?: number): void {
    values++;
    if (Array.isArray(value) || isPlainObject(value)) {
      if (depth < MAX_DEPTH && (index ?? 0) < MAX_CONTAINERS_OF_AN_ARRAY)
        queue.push({ container: value, path, depth });
      else isComplete = false;
    } else if (value !== undefined) {
      const trait = mixHashes(path, hasher.hashLeaf(value));
      hashes.push(trait);
      if (withIndexes && index !== undefined) hashes.push(mixHashes(trait, index));
    }
  }

  // This loop also reaches the containers that `visit` adds to the queue.
  for (const { container, path, depth } of queue) {
    if (Array.isArray(container)) {
      if (values > MAX_VALUES) return { hashes, isComplete: false };
      const length = Math.min(container.length, MAX_ITEMS_OF_AN_ARRAY);
      if (length < container.length) isComplete = false;
      for (let index = 0; index < length; index++) visit(container[index], path, depth + 1, index);
    } else if (isPlainObject(container)) {
      for (const key of hasher.keysOf(container)) {
        // The item's own properties are always read, since its id may be the last of them.
        if (depth > 0 && values > MAX_VALUES) return { hashes, isComplete: false };
        visit(container[key], mixHashes(path, hashText(key)), depth + 1);
      }
    }
  }
  return { hashes, isComplete };
}

/** The traits of all the items in one list, and the index of the item that owns each. */
function listTraits(items: unknown[], hasher: Hasher): { hashes: number[]; owners: number[] } {
  const hashes: number[] = [];
  const owners: number[] = [];
  items.forEach((item, index) => {
    for (const hash of traitsOf(item, hasher, true).hashes) {
      hashes.push(hash);
      owners.push(index);
    }
  });
  return { hashes, owners };
}

/** A trait that only one old item and one new item have is a vote for that pair. The pairs with most votes win. */
export function matchEditedItems(oldItems: unknown[], newItems: unknown[], hasher: Hasher): Partners {
  const olds = listTraits(oldItems, hasher);
  const news = listTraits(newItems, hasher);
  const favourites = noPartners(oldItems.length);
  const mostVotes = new Int32Array(oldItems.length);
  // The votes of one old item arrive together. So each new item keeps only one count, for the old item that voted last.
  const latestVoters = new Int32Array(newItems.length).fill(NONE);
  const votes = new Int32Array(newItems.length);
  uniquePartners(olds.hashes, news.hashes).forEach((newTrait, oldTrait) => {
    if (newTrait === NONE) return;
    const oldIndex = olds.owners[oldTrait] ?? NONE;
    const newIndex = news.owners[newTrait] ?? NONE;
    const count = latestVoters[newIndex] === oldIndex ? (votes[newIndex] ?? 0) + 1 : 1;
    latestVoters[newIndex] = oldIndex;
    votes[newIndex] = count;
    if (count > (mostVotes[oldIndex] ?? 0)) {
      mostVotes[oldIndex] = count;
      favourites[oldIndex] = newIndex;
    }
  });
  return keepInOrder(favourites, newItems.length, mostVotes);
}

/**
 * Whether `newItem` has none of the traits that set the item at `oldIndex` apart from its neighbours. If nothing sets
 * that item apart, as among duplicates, the question is whether `newItem` lacks most of its traits. `operations` is the
 * number of patch operations that turn the old item into `newItem`.
 */
export function isUnrelated(
  oldList: unknown[],
  oldIndex: number,
  newItem: unknown,
  operations: number,
  hasher: Hasher,
): boolean {
  if (oldList.length === 1) return false;
  const oldTraits = traitsOf(oldList[oldIndex], hasher);
  const newTraits = traitsOf(newItem, hasher);
  const distinctive = new Set(oldTraits.hashes);
  const kept = newTraits.hashes.filter((hash) => distinctive.has(hash));
  for (const offset of NEIGHBOUR_OFFSETS)
    for (const hash of traitsOf(oldList[oldIndex + offset], hasher).hashes) distinctive.delete(hash);
  if (kept.some((hash) => distinctive.has(hash))) return false;
  if (isRewrittenArray(newItem, operations)) return true;
  // The part that was not read may hold an id, so it takes more evidence to call a large item unrelated.
  if (!oldTraits.isComplete || !newTraits.isComplete) return distinctive.size >= TRAITS_LOST_BY_A_LARGE_ITEM;
  return distinctive.size > 0 || kept.length < oldTraits.hashes.length / 2;
}

function isRewrittenArray(item: unknown, operations: number): boolean {
  return (
    Array.isArray(item) &&
    operations > item.length * SHARE_OF_A_REWRITTEN_ARRAY &&
    item.every((value) => typeof value !== "object" || value === null)
  );
}
