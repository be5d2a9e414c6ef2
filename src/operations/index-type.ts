import type { AnyValue, Get, GetDefined, GetOr } from "../infer/reading/results.js";
import type {
  IfValid,
  IfValidFor,
  OnError,
  PathIn,
  UnlessConcrete,
} from "../infer/signatures/concrete-call.js";
import type { FallbackFor, ValueFor } from "../infer/signatures/concrete-values.js";
import type {
  FittingFallback,
  PathArgument,
  Read,
  ReadDefined,
  ReadOr,
  ValueArgument,
} from "../infer/signatures/generic-call.js";
import type { AnyPath } from "../path/route.js";

/**
 * The object that `createIndex` returns.
 *
 * @typeParam Data The type of the indexed data.
 * @example
 * const index: Index<{ port: number }> = createIndex({ port: 80 });
 * index.get("port"); // => 80
 */
export interface Index<Data> {
  /** The data that was indexed. It is not copied. */
  readonly source: Data;
  /** Returns the value at a path in the source, as `get` does. */
  get: Index.Get<Data>;
  /** Tests whether a path finds at least one value in the source, as `has` does. */
  has: Index.Has<Data>;
  /** Stores a value in the source, as `set` does, and returns the source. The index stays up to date. */
  set: Index.Set<Data>;
  /**
   * Lists the path of every value that is not a container, such as a string or a Date. Empty objects and arrays are
   * left out. An object that appears twice is listed under its first path.
   */
  paths(): string[];
  /** Call this method after other code has added, moved or replaced an object, an array or a Map in the source. */
  refresh(): void;
}

// A declaration file must name the type of `export const read = index.get`. Without these names, the compiler tries to
// print the signatures with every type that they use, and runs out of memory.
export declare namespace Index {
  interface Get<Data> extends Method<Data, "get"> {}
  interface Has<Data> extends Method<Data, "has"> {}
  interface Set<Data> extends Method<Data, "set"> {}
}

type Method<Data, Name extends keyof Methods<Data>> = Methods<Data>[Name];

/**
 * The overloads are declared as methods, because the compiler compares the parameters of a method loosely. An
 * `Index<Dog>` then fits an `Index<Pet>`.
 */
interface Methods<Data> {
  /**
   * Returns the value at a path in the source, as `get` does.
   *
   * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
   * @param [fallback] The value to return in place of each missing match.
   */
  get<const Path extends AnyPath = never>(
    path: PathIn<Data, Path>,
    fallback: FallbackFor<Data, Path>,
    ...none: IfValid<Data, Path>
  ): GetDefined<Data, Path> | OnError<Data, Path>;
  get<const Path extends AnyPath = never, Fallback extends AnyValue = never>(
    path: PathIn<Data, Path>,
    fallback: Fallback,
    ...none: IfValid<Data, Path>
  ): GetOr<Data, Path, Fallback>;
  get<const Path extends AnyPath = never>(
    path: PathIn<Data, Path>,
    ...none: IfValid<Data, Path>
  ): Get<Data, Path>;
  get<const Path extends AnyPath, Ready extends string = "ready", Value = unknown>(
    path: PathArgument<Data, Path, "get", Value, never, Ready>,
  ): Read<Data, Data, Path, Ready, Value>;
  get<const Path extends AnyPath = never, Ready extends string = "ready", Value = unknown, Write = never>(
    path: PathArgument<Data, Path, "get", Value, Write, Ready>,
    ...fallback: FittingFallback<Data, Path, Ready, Value, Write>
  ): ReadDefined<Data, Path, Ready, Value, Write>;
  get<
    const Path extends AnyPath,
    Fallback extends AnyValue,
    Ready extends string = "ready",
    Value = unknown,
    Write = never,
  >(
    path: PathArgument<Data, Path, "get", Value, Write, Ready>,
    fallback: Fallback,
  ): ReadOr<Data, Data, Path, Ready, Value, Write, Fallback>;
  /**
   * Tests whether a path finds at least one value in the source, as `has` does.
   *
   * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
   */
  has<const Path extends AnyPath = never>(path: PathIn<Data, Path>, ...none: IfValid<Data, Path>): boolean;
  has<const Path extends AnyPath, Ready extends string = "ready", Value = unknown>(
    path: PathArgument<Data, Path, "get", Value, never, Ready>,
  ): boolean;
  /**
   * Stores a value in the source, as `set` does, and returns the source. The index stays up to date.
   *
   * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
   * @param value The value to store.
   */
  set<const Path extends AnyPath = never>(
    path: PathIn<Data, Path>,
    value: ValueFor<Data, Path>,
    ...none: IfValidFor<Data, Path, "set">
  ): Data;
  set<
    const Path extends AnyPath,
    Ready extends string = "ready",
    Value = unknown,
    Write = never,
    None extends unknown[] = never,
  >(
    path: PathArgument<Data, Path, "set", Value, Write, Ready>,
    value: ValueArgument<Data, Path, Ready, Value, Write, unknown>,
    ...none: UnlessConcrete<Data, Path, "set", None>
  ): Data;
}
