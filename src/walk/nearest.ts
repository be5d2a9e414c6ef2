/** Longer keys are not typed by hand, and comparing them would take quadratic time. */
const MAX_KEY_LENGTH = 64;

/** Among more options than this, only a slip of a character or two is looked for. */
const MANY_OPTIONS = 500;

/** The option that the key is most likely a typo of, if any is near enough. */
export function nearest(key: string, options: readonly string[]): string | undefined {
  if (key.length > MAX_KEY_LENGTH) return undefined;
  const typed = key.toLowerCase();
  const row: number[] = [];
  let best: string | undefined;
  let limit = Math.min(key.length, options.length > MANY_OPTIONS ? 3 : Infinity, 2 + key.length / 4);
  for (const option of options) {
    if (option === key || Math.abs(option.length - key.length) >= limit) continue;
    const edits = editDistance(typed, option.toLowerCase(), limit, row);
    if (edits < limit) [best, limit] = [option, edits];
  }
  return best;
}

/** Exact below `limit`. It looks only at what lies between the common start and the common end. */
function editDistance(from: string, to: string, limit: number, row: number[]): number {
  let start = 0;
  let rows = from.length;
  let columns = to.length;
  while (start < rows && from[start] === to[start]) start++;
  for (; rows > start && columns > start && from[rows - 1] === to[columns - 1]; rows--) columns--;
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
