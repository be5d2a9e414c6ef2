/** An old item and a new item that may differ. */
export interface ItemPair {
  readonly oldIndex: number;
  readonly newIndex: number;
  /** The new item is an edit of the old item, or is another item that took its place, or may be either. */
  readonly relation: "edited" | "replaced" | "unknown";
}

export interface ListChanges {
  /** Indexes in the old list, in ascending order. */
  readonly removed: number[];
  /** Indexes in the new list, in ascending order. */
  readonly added: number[];
  readonly pairs: ItemPair[];
}

/** The stretch of each list that is left to match. Both begin at the index `start` of their list. */
export interface Job {
  readonly start: number;
  readonly oldItems: unknown[];
  readonly newItems: unknown[];
  readonly changes: ListChanges;
}

/** Leaves out the first `start` items and the last `tail` items of each list. */
export function createJob(before: unknown[], after: unknown[], start: number, tail: number): Job {
  // `slice` would keep holes, and would call the constructor of a subclass.
  const middleOf = (list: unknown[]): unknown[] => {
    const items: unknown[] = [];
    for (let index = start; index < list.length - tail; index++) items.push(list[index]);
    return items;
  };
  return {
    start,
    oldItems: middleOf(before),
    newItems: middleOf(after),
    changes: { removed: [], added: [], pairs: [] },
  };
}

export function addPair(job: Job, oldIndex: number, newIndex: number, relation: ItemPair["relation"]): void {
  job.changes.pairs.push({ oldIndex: job.start + oldIndex, newIndex: job.start + newIndex, relation });
}
