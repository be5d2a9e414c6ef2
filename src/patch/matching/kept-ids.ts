import { type Fields, isPlainObject } from "../../containers/kind.js";

/**
 * Whether the rows were clearly edited where they stand, so that nothing needs to be hashed. That is so if some field
 * acts as an id: it differs between all the old rows, and each new row has the same value as the old row at its index.
 */
export function keepTheirIds(oldRows: unknown[], newRows: unknown[]): boolean {
  if (!oldRows.every(isPlainObject) || !newRows.every(isPlainObject)) return false;
  const [firstOld = {}] = oldRows;
  const [firstNew = {}] = newRows;
  const keys = Object.keys(firstOld);
  const keptKeys = keys.filter((key) => firstNew[key] === firstOld[key]);
  const isId = (key: string): boolean =>
    oldRows.every((row, index) => row[key] === newRows[index]?.[key]) &&
    new Set(oldRows.map((row) => row[key])).size === oldRows.length;
  // A field such as `rank` also stays in place when the rows move. The first row then has a closer match elsewhere.
  const isCloser = (row: Fields): boolean => countSharedFields(row, firstOld) > keptKeys.length;
  return keptKeys.some(isId) && !newRows.some(isCloser);
}

function countSharedFields(row: Fields, other: Fields): number {
  let count = 0;
  for (const key of Object.keys(row)) if (row[key] === other[key]) count++;
  return count;
}
