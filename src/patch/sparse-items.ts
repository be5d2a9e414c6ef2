// Compares and shifts sparse arrays by the items that they hold, without counting through their holes.
import { itemIndexes } from "../containers/sparse.js";

/** The indexes of the first array at which either array has an item. */
export function usedIndexes(left: unknown[], right: unknown[]): number[] {
  return [...new Set([...itemIndexes(left), ...itemIndexes(right)])].filter((index) => index < left.length);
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
