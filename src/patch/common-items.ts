// A longest common subsequence, by the O(NP) method of Wu, Manber, Myers and Miller.

/** The work that is allowed for each item, and for any list. Past it, no items are matched, and the patch is longer. */
const STEPS_FOR_EACH = 64;
const STEPS_FOR_ANY = 50_000;

/** Items that match one after the other, up to these ends. */
interface Run {
  readonly earlier: Run | undefined;
  readonly shortEnd: number;
  readonly longEnd: number;
  readonly length: number;
}

/** The positions, in each list, of the items that both have in the same order. */
export function commonItems(left: unknown[], right: unknown[]): [number, number][] {
  const isSwapped = left.length > right.length;
  const pairs: [number, number][] = [];
  for (let run = isSwapped ? lastRun(right, left) : lastRun(left, right); run; run = run.earlier) {
    for (let back = 1; back <= run.length; back++) {
      pairs.push(
        isSwapped ? [run.longEnd - back, run.shortEnd - back] : [run.shortEnd - back, run.longEnd - back],
      );
    }
  }
  return pairs.reverse();
}

/** A diagonal is a position in `long` less one in `short`. Each round lets one more item of `short` go unmatched. */
function lastRun(short: unknown[], long: unknown[]): Run | undefined {
  const goal = long.length - short.length;
  const offset = short.length + 1;
  /** For each diagonal, the furthest position in `long` that has been reached on it, and the way there. */
  const furthest = new Int32Array(short.length + long.length + 3).fill(-1);
  const runs = new Array<Run | undefined>(furthest.length);
  let steps = STEPS_FOR_ANY + STEPS_FOR_EACH * furthest.length;

  function extend(diagonal: number): void {
    const at = diagonal + offset;
    const [skipsLong, skipsShort] = [(furthest[at - 1] as number) + 1, furthest[at + 1] as number];
    const earlier = runs[skipsLong > skipsShort ? at - 1 : at + 1];
    const start = Math.max(skipsLong, skipsShort);
    let end = start;
    while (end < long.length && end - diagonal < short.length && isSame(short[end - diagonal], long[end]))
      end++;
    furthest[at] = end;
    runs[at] =
      end > start ? { earlier, shortEnd: end - diagonal, longEnd: end, length: end - start } : earlier;
    steps -= 1 + end - start;
  }

  for (let unmatched = 0; steps > 0; unmatched++) {
    for (let diagonal = -unmatched; diagonal < goal; diagonal++) extend(diagonal);
    for (let diagonal = goal + unmatched; diagonal >= goal; diagonal--) extend(diagonal);
    if (furthest[goal + offset] === long.length) return runs[goal + offset];
  }
  return undefined;
}

function isSame(left: unknown, right: unknown): boolean {
  return left === right || Object.is(left, right);
}
