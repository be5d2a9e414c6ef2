// Finds the key for "Did you mean …?".

/** Longer keys are not typed by hand, and comparing them would take quadratic time. */
const MAX_KEY_LENGTH = 64;

/** With more options than this, only typos of one or two characters are looked for, to save time. */
const MANY_OPTIONS = 500;

/** Returns the option that is most like the key, or `undefined` if none is close enough to be a typo. */
export function nearest(key: string, options: readonly string[]): string | undefined {
  if (key.length > MAX_KEY_LENGTH) return undefined;
  const typed = key.toLowerCase();
  const row: number[] = [];
  let best: string | undefined;
  // An option must need fewer edits than this. Each better option lowers the limit.
  let limit = Math.min(key.length, options.length > MANY_OPTIONS ? 3 : Infinity, 2 + key.length / 4);
  for (const option of options) {
    if (option === key || Math.abs(option.length - key.length) >= limit) continue;
    const edits = editDistance(typed, option.toLowerCase(), limit, row);
    if (edits < limit) {
      best = option;
      limit = edits;
    }
  }
  return best;
}

/**
 * Returns the Levenshtein distance, or at least `limit` if the distance reaches that. The common start and end of the two
 * strings are skipped. `row` is scratch space for one row of the table, and is shared between calls.
 */
function editDistance(from: string, to: string, limit: number, row: number[]): number {
  let start = 0;
  let rows = from.length;
  let columns = to.length;
  while (start < rows && from[start] === to[start]) start++;
  while (rows > start && columns > start && from[rows - 1] === to[columns - 1]) {
    rows--;
    columns--;
  }
  for (let column = start; column <= columns; column++) row[column] = column - start;
  for (let line = start; line < rows; line++) {
    let diagonal = line - start;
    let left = diagonal + 1;
    let least = left;
    row[start] = left;
    for (let column = start + 1; column <= columns; column++) {
      const above = row[column] as number;
      left = Math.min(above + 1, left + 1, diagonal + Number(from[line] !== to[column - 1]));
      row[column] = left;
      least = Math.min(least, left);
      diagonal = above;
    }
    if (least >= limit) return limit;
  }
  return row[columns] as number;
}
