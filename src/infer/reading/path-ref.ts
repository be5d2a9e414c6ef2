import type { ROUTE } from "../../path/route.js";
import type { IsGeneric, SurelyFits } from "../undecided/detect.js";

/** A path that was recorded for `Data`, or for a wider type. */
export interface RecordedFor<Data> {
  readonly [ROUTE]: { root: (data: Data) => void };
}

/**
 * The type of a recorded path that leads to a known type. Use it for a path that you keep in an array or an object,
 * such as a table column. `PathRef<Data, unknown, never>` holds any path into `Data`, for reading.
 *
 * @typeParam Data The type of the data.
 * @typeParam Read The type that `get` returns, including the arrays of any wildcards.
 * @typeParam Write The type that the path accepts in a write. The default is `Read`.
 * @example
 * const increment = <T>(data: T, counter: PathRef<T, number>): T => set(data, counter, get(data, counter) + 1);
 * increment({ hits: 1 }, pathOf<{ hits: number }>().hits); // => { hits: 2 }
 */
export interface PathRef<Data, Read, Write = Read> {
  readonly [ROUTE]: {
    root: (data: Data) => void;
    read: Read;
    /** The value that both `set` and `setIn` accept. It is `never` if either function refuses the path. */
    takes: (value: Write) => void;
    refusals: { remove: NotRemovable; removeIn: NotRemovable };
  };
  /** The path as a string. */
  readonly $path: string;
}

/**
 * Why a `PathRef` cannot be removed. A recorded path may have any other message, and `string & {}` accepts them all.
 */
type NotRemovable = "A PathRef may point to a required key, so it cannot be removed" | (string & {});

/**
 * The ways in which the walk of a `PathRef` may have ended. A path that reads `number[]` may match one array, or it may
 * have a wildcard and match many numbers. A `Write` of `number[]` means the first, and a `Write` of `number` means the
 * second. If `Write` is `never`, the result has both ends.
 */
export type EndsOf<Read, Write, Ready, Levels extends 0[] = [], Here = { match: Read; levels: Levels }> =
  HasItems<Read, Ready, Levels["length"]> extends false
    ? Here
    : SurelyFits<Write, never, Ready> extends true
      ? Here | EndsOf<ItemOf<Read>, Write, Ready, [...Levels, 0]>
      : SurelyFits<Write, Read, Ready> extends true
        ? Here
        : EndsOf<ItemOf<Read>, Write, Ready, [...Levels, 0]>;

/** The search stops after four levels, because a recursive array type has no last level. */
type HasItems<Read, Ready, Level> = Level extends 4
  ? false
  : IsGeneric<Read, Ready> extends true
    ? false
    : SurelyFits<ItemOf<Read>, never, Ready> extends true
      ? false
      : true;

/** The item type of an array. A tuple gives `never`, since a wildcard cannot have produced a tuple. */
type ItemOf<Read> = [Read] extends [readonly (infer Item)[]] ? (Item[] extends Read ? Item : never) : never;

/** A path that `pathOf` recorded. Unlike a `PathRef`, it has its steps in its type. */
export interface WithRecordedSteps {
  readonly [ROUTE]: { steps: unknown[] };
}

export type StepsOfRecorded<Path> = Path extends WithRecordedSteps ? Path[typeof ROUTE]["steps"] : never;
