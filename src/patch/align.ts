// Which items of two lists stay. What lies between them is changed, removed or added.
import { isSameValue } from "../containers/value-object.js";
import { commonItems } from "./common-items.js";
import { isEqual } from "./equal.js";

/** A stretch of each list, from `start` up to `end`, where they differ. */
export interface Gap {
  readonly start: number;
  readonly end: number;
  readonly newStart: number;
  readonly newEnd: number;
}

export function gapsBetween(before: unknown[], after: unknown[]): Gap[] {
  // Of lists of one length, items that differ are entered anyway, which comparing them here would do twice.
  const isSame = before.length === after.length ? isSameValue : isEqual;
  let [start, end, newEnd] = [0, before.length, after.length];
  while (start < end && start < newEnd && isSame(before[start], after[start])) start++;
  for (; start < end && start < newEnd && isSame(before[end - 1], after[newEnd - 1]); end--) newEnd--;
  const whole = { start, end, newStart: start, newEnd };
  if (Math.max(end, newEnd) - start < 2 || start === end || start === newEnd) return [whole];

  const gaps = gapsAround(before, after, whole);
  const aligned = gaps.reduce(
    (sum, gap) => sum + Math.max(gap.end - gap.start, gap.newEnd - gap.newStart),
    0,
  );
  let inPlace = Math.abs(end - newEnd);
  for (let index = start; index < end && index < newEnd; index++)
    if (before[index] !== after[index]) inPlace++;
  return aligned < inPlace ? gaps : [whole];
}

/** The gaps around the items that are the same objects or primitives in both, and in the same order. */
function gapsAround(before: unknown[], after: unknown[], whole: Gap): Gap[] {
  // Items that only one list has are left out first, so that any number of them costs nothing.
  const olds = positionsAmong(
    before,
    whole.start,
    whole.end,
    new Set(after.slice(whole.newStart, whole.newEnd)),
  );
  const news = positionsAmong(
    after,
    whole.newStart,
    whole.newEnd,
    new Set(before.slice(whole.start, whole.end)),
  );
  const gaps: Gap[] = [];
  let { start, newStart } = whole;
  for (const [old, next] of commonItems(
    olds.map((at) => before[at]),
    news.map((at) => after[at]),
  )) {
    const [end, newEnd] = [olds[old] as number, news[next] as number];
    if (end > start || newEnd > newStart) gaps.push({ start, end, newStart, newEnd });
    [start, newStart] = [end + 1, newEnd + 1];
  }
  return [...gaps, { ...whole, start, newStart }];
}

function positionsAmong(list: unknown[], start: number, end: number, others: Set<unknown>): number[] {
  const positions: number[] = [];
  for (let index = start; index < end; index++) if (others.has(list[index])) positions.push(index);
  return positions;
}
