// A sparse array can have a length of billions and hold nothing, so no loop may count through its indexes.
import { toInteger } from "../path/step.js";

const MAX_EXTRA_HOLES = 1000;
const MAX_LENGTH_TO_COUNT_THROUGH = 100_000;

/** Whether holes far outnumber items. The scan stops as soon as they do, so its cost follows the number of items. */
export function isSparse(array: unknown[]): boolean {
  if (array.length <= MAX_EXTRA_HOLES || !array.includes(undefined)) return false;
  let holes = 0;
  for (let index = 0; index < array.length; index++) {
    if (array[index] !== undefined || index in array) continue;
    holes++;
    const items = index + 1 - holes;
    if (holes > items + MAX_EXTRA_HOLES) return true;
  }
  return false;
}

/** The indexes at which either array has an item. */
export function usedIndexes(left: unknown[], right: unknown[]): number[] {
  const indexes = new Set<number>();
  for (const key of [...Object.keys(left), ...Object.keys(right)]) {
    const index = toInteger(key);
    if (index !== undefined && index >= 0 && index < left.length) indexes.add(index);
  }
  return [...indexes];
}

/** Whether the array is too long to be copied or spliced in the usual ways, which pass over every hole. */
export function isHugeAndSparse(array: unknown[]): boolean {
  return array.length > MAX_LENGTH_TO_COUNT_THROUGH && isSparse(array);
}

/** Moves each item at `start` or later by `distance`. Returns how many items it had to look at. */
export function shiftSparseItems(array: unknown[], start: number, distance: 1 | -1): number {
  const indexes = usedIndexes(array, []);
  const moved = indexes.filter((index) => index >= start).map((index) => ({ index, item: array[index] }));
  for (const { index } of moved) delete array[index];
  if (distance < 0) delete array[start - 1];
  array.length += distance;
  for (const { index, item } of moved) array[index + distance] = item;
  return indexes.length;
}
