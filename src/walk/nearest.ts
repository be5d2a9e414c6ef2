/** Longer keys are not typed by hand, and comparing them would take quadratic time. */
const MAX_KEY_LENGTH = 64;

/** The option that the key is most likely a typo of, if any is near enough. */
export function nearest(key: string, options: readonly string[]): string | undefined {
  if (key.length > MAX_KEY_LENGTH) return undefined;
  let best: string | undefined;
  let limit = Math.min(key.length, 2 + key.length / 4);
  for (const option of options) {
    if (option === key || Math.abs(option.length - key.length) >= limit) continue;
    const edits = editDistance(key.toLowerCase(), option.toLowerCase());
    if (edits < limit) [best, limit] = [option, edits];
  }
  return best;
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (const char of from) {
    const above = row;
    let left = above[0] as number;
    row = above.map((edits, column) => {
      const replaced = column ? (above[column - 1] as number) + Number(char !== to[column - 1]) : edits + 1;
      left = Math.min(edits + 1, left + 1, replaced);
      return left;
    });
  }
  return row[to.length] as number;
}
