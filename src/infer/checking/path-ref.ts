import type { ROUTE } from "../../path/route.js";

/** What a path is checked for. Each write has rules of its own, on top of those for reading. */
export type Use = "get" | "set" | "setIn" | "remove" | "removeIn";

/** A path that was recorded for this type, or for one that this type fits. */
export interface RecordedFor<Data> {
  readonly [ROUTE]: { root: (data: Data) => void };
}

/**
 * A recorded path into `Data` that reads and writes exactly `Value`. It works where `Data` is still generic.
 *
 * @example
 * const increment = <T>(data: T, counter: PathRef<T, number>): T => set(data, counter, get(data, counter) + 1);
 * increment({ hits: 1 }, pathOf<{ hits: number }>().hits); // => { hits: 2 }
 */
export interface PathRef<Data, Value> {
  readonly [ROUTE]: {
    root: (data: Data) => void;
    found: { match: Value; levels: [] };
    write: (value: Value) => void;
    refusals: { get: never; set: never; setIn: never; remove: NotRemovable; removeIn: NotRemovable };
  };
  /** The path as a string. */
  readonly $path: string;
}

/** The open `string` lets in recorded paths that have a reason of their own. */
type NotRemovable = "A PathRef may point to a required key, so it cannot be removed" | (string & {});
