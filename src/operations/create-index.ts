import { kindOf } from "../containers/kind.js";
import { isValueObject } from "../containers/value-object.js";
import type { AnyValue, Get, GetDefined, GetOr } from "../infer/reading/results.js";
import type {
  FittingFallback,
  PathArgument,
  Read,
  ReadDefined,
  ReadOr,
  ValueArgument,
} from "../infer/signatures/generic-call.js";
import type { IfValid, IfValidFor, OnError, PathIn, UnlessPlain } from "../infer/signatures/plain-call.js";
import type { FallbackFor, ValueFor } from "../infer/signatures/plain-values.js";
import type { AnyPath } from "../path/route.js";
import { read, readFirst } from "../walk/walk.js";
import { storing } from "../write/edit.js";
import { editInPlace } from "../write/in-place/edit-in-place.js";
import { setOne } from "../write/in-place/set-one.js";
import { createShortcuts } from "./index-shortcuts.js";
import { entries } from "./read-places.js";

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
  /**
   * Returns the value at a path in the source, as `get` does.
   *
   * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
   * @param [fallback] The value to return in place of each missing match.
   * @param none Pass nothing here. It selects the overload.
   */
  get<const Path extends AnyPath = never>(
    path: PathIn<Data, Path>,
    fallback: FallbackFor<Data, Path>,
    ...none: IfValid<Data, Path>
  ): GetDefined<Data, Path> | OnError<Data, Path>;
  /**
   * Returns the value at a path, with a `fallback` of another type.
   *
   * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
   * @param fallback The value to return in place of each missing match.
   * @param none Pass nothing here. It selects the overload.
   */
  get<const Path extends AnyPath = never, Fallback extends AnyValue = never>(
    path: PathIn<Data, Path>,
    fallback: Fallback,
    ...none: IfValid<Data, Path>
  ): GetOr<Data, Path, Fallback>;
  /**
   * Returns the value at a path, or `undefined` if the value is missing. Each wildcard or filter returns an array.
   *
   * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
   * @param none Pass nothing here. It selects the overload.
   */
  get<const Path extends AnyPath = never>(
    path: PathIn<Data, Path>,
    ...none: IfValid<Data, Path>
  ): Get<Data, Path>;
  /**
   * `get` in generic code.
   *
   * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
   */
  get<const Path extends AnyPath, Ready extends string = "ready", Value = unknown>(
    path: PathArgument<Data, Path, "get", Value, never, Ready>,
  ): Read<Data, Data, Path, Ready, Value>;
  /**
   * `get` in generic code, with a fallback.
   *
   * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
   * @param fallback The value to return in place of each missing match.
   */
  get<const Path extends AnyPath = never, Ready extends string = "ready", Value = unknown, Write = never>(
    path: PathArgument<Data, Path, "get", Value, Write, Ready>,
    ...fallback: FittingFallback<Data, Path, Ready, Value, Write>
  ): ReadDefined<Data, Path, Ready, Value, Write>;
  /**
   * `get` in generic code, with a fallback of another type.
   *
   * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
   * @param fallback The value to return in place of each missing match.
   */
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
   * @param none Pass nothing here. It selects the overload.
   */
  has<const Path extends AnyPath = never>(path: PathIn<Data, Path>, ...none: IfValid<Data, Path>): boolean;
  /**
   * `has` in generic code.
   *
   * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
   */
  has<const Path extends AnyPath, Ready extends string = "ready", Value = unknown>(
    path: PathArgument<Data, Path, "get", Value, never, Ready>,
  ): boolean;
  /**
   * Stores a value in the source, as `set` does, and returns the source. The index stays up to date.
   *
   * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
   * @param value The value to store.
   * @param none Pass nothing here. It selects the overload.
   */
  set<const Path extends AnyPath = never>(
    path: PathIn<Data, Path>,
    value: ValueFor<Data, Path>,
    ...none: IfValidFor<Data, Path, "set">
  ): Data;
  /**
   * `set` in generic code.
   *
   * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
   * @param value The value to store.
   * @param none Pass nothing here. It selects the overload.
   */
  set<
    const Path extends AnyPath,
    Ready extends string = "ready",
    Value = unknown,
    Write = never,
    None extends unknown[] = never,
  >(
    path: PathArgument<Data, Path, "set", Value, Write, Ready>,
    value: ValueArgument<Data, Path, Ready, Value, Write, unknown>,
    ...none: UnlessPlain<Data, Path, "set", None>
  ): Data;
  /** Lists the path of every value that has no children. An object that appears twice is listed under its first path. */
  paths(): string[];
  /** Call this method after other code has added, moved or replaced an object, an array or a Map in the source. */
  refresh(): void;
}

/**
 * Creates an index for many reads and writes of one document. The index remembers where each path leads, so a repeated
 * path takes the same time at any depth.
 *
 * @param data The data to index. It is not copied.
 * @returns An object with the methods `get`, `has`, `set`, `paths` and `refresh`.
 * @example
 * const index = createIndex({ server: { tls: { port: 443 } } });
 * index.set("server.tls.port", 8443);
 * index.get("server.tls.port"); // => 8443
 */
export function createIndex<Data>(data: Data): Index<Data>;
export function createIndex(source: unknown): Record<keyof Index<unknown>, unknown> {
  const shortcuts = createShortcuts(source);
  return {
    source,
    refresh: shortcuts.clear,
    get(path: unknown, fallback?: unknown): unknown {
      const { node, route, start } = shortcuts.find(path);
      return read(node, route, start, fallback);
    },
    has(path: unknown): boolean {
      const { node, route, start } = shortcuts.find(path);
      return readFirst(node, route, start) !== undefined;
    },
    set(path: unknown, value: unknown): unknown {
      const shortcut = shortcuts.find(path);
      const { node, route, start } = shortcut;
      if (route.hasWildcard) {
        shortcuts.clear();
        editInPlace(source, route, storing(value));
      } else {
        shortcuts.beforeWrite(shortcut);
        setOne(node, route, start, value);
      }
      return source;
    },
    paths(): string[] {
      return entries(source, "**").flatMap(([path, value]) => (isOneValue(value) ? [path] : []));
    },
  };
}

function isOneValue(value: unknown): boolean {
  const kind = kindOf(value);
  return kind === "leaf" || (kind === "instance" && isValueObject(value));
}
