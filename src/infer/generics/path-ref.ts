import type { ROUTE } from "../../path/route.js";
import type { UsualWrite } from "./checked.js";
import type { IsGeneric, Later, Surely } from "./detect.js";

/** A path that was recorded for this type, or for one that this type fits. */
export interface RecordedFor<Data> {
  readonly [ROUTE]: { root: (data: Data) => void };
}

/**
 * A recorded path into `Data`, for code where `Data` is still generic. `Read` is what `get` gives, arrays
 * included, and `Write` is what the path takes. `PathRef<Data, unknown, never>` holds any path.
 *
 * @example
 * const increment = <T>(data: T, counter: PathRef<T, number>): T => set(data, counter, get(data, counter) + 1);
 * increment({ hits: 1 }, pathOf<{ hits: number }>().hits); // => { hits: 2 }
 */
export interface PathRef<Data, Read, Write = Read> {
  readonly [ROUTE]: {
    root: (data: Data) => void;
    read: Read;
    /** What every kind of write takes. A path that one of them refuses has `never` here. */
    takes: (value: Write) => void;
    refusals: { remove: NotRemovable; removeIn: NotRemovable };
  };
  /** The path as a string. */
  readonly $path: string;
}

/** The open `string` lets in recorded paths that have a reason of their own. */
type NotRemovable = "A PathRef may point to a required key, so it cannot be removed" | (string & {});

/** The ends that the walk of a `PathRef` can have had, since an array that it reads may be a wildcard's. */
export type EndsOf<Read, Write, Now, Levels extends 0[] = [], Here = { match: Read; levels: Levels }> =
  HasItems<Read, Now, Levels["length"]> extends false
    ? Here
    : Surely<Write, never, Now> extends true
      ? Here | EndsOf<ItemOf<Read>, Write, Now, [...Levels, 0]>
      : Surely<Write, Read, Now> extends true
        ? Here
        : EndsOf<ItemOf<Read>, Write, Now, [...Levels, 0]>;

/** A few levels will do, and a recursive type has no last one. */
type HasItems<Read, Now, Level> = Level extends 4
  ? false
  : IsGeneric<Read, Now> extends true
    ? false
    : Surely<ItemOf<Read>, never, Now> extends true
      ? false
      : true;

/** Only a type that is an array and nothing else, so that putting the level back gives the same type. */
type ItemOf<Read> = [Read] extends [readonly (infer Item)[]] ? (Item[] extends Read ? Item : never) : never;

/** The path as the functions see it: as a `PathRef`, where a wrapper's `ValidPath` has named what it leads to. */
export type Typed<Data, Path, Value, Write, Now> = Later<
  IsGeneric<Value, Now> extends true
    ? // A type parameter is taken to have no `undefined`, or nothing could be written.
      PathRef<Data, Value, Surely<UsualWrite<"set", Value>, Write, Now> extends true ? Value : Write>
    : [unknown, Write] extends [Value, never]
      ? IsTemplate<Data, Path, Now> extends true
        ? string
        : Path
      : PathRef<Data, Value, Write>,
  Now
>;

/** Whether the path is text with a generic hole, which is as unchecked as `string`. `SubjectOf` marks one. */
export type IsTemplate<Subject, Path, Now> =
  IsGeneric<Path, Now> extends true
    ? Surely<unknown, Subject, Now> extends true
      ? Surely<Path, string, Now>
      : false
    : false;
