// A hole is an index that an array lacks, and a sparse array consists mostly of holes. Such an array can have a length
// of billions and hold nothing, so no loop may count through its indexes.
import { isIndex } from "../path/step.js";

/** Counting through this many holes costs too little to matter. */
const MAX_EXTRA_HOLES = 1000;

/** Whether holes far outnumber items. The scan stops as soon as they do, so its cost follows the number of items. */
export function isSparse(array: unknown[]): boolean {
  if (array.length <= MAX_EXTRA_HOLES || !Array.prototype.includes.call(array, undefined)) return false;
  let holes = 0;
  for (let index = 0; index < array.length; index++) {
    if (array[index] !== undefined || index in array) continue;
    holes++;
    const items = index + 1 - holes;
    if (holes > items + MAX_EXTRA_HOLES) return true;
  }
  return false;
}

/** Returns the indexes that are not holes, in ascending order. The holes cost no time. */
export function itemIndexes(array: unknown[]): number[] {
  return Object.keys(array).filter(isIndex).map(Number);
}
