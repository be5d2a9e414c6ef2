import { kindOf } from "../containers/kind.js";
import { isValueObject } from "../containers/value-object.js";
import type { ValidPath } from "../infer/checking/valid-path.js";
import type { Fitting, OrAdvice, Read, ReadDefined, ReadOr, Written } from "../infer/generics/call.js";
import type { AnyValue } from "../infer/reading/results.js";
import type { AnyUse } from "../infer/writing/refusal.js";
import type { AnyPath } from "../path/route.js";
import { read, readFirst } from "../walk/walk.js";
import { editInPlace } from "../write/in-place/edit.js";
import { setOne } from "../write/in-place/set-one.js";
import { storing } from "../write/rules.js";
import { entries } from "./read-places.js";
import { createShortcuts } from "./shortcuts.js";

/**
 * What `createIndex` gives.
 *
 * @example
 * const index: Index<{ port: number }> = createIndex({ port: 80 });
 * index.get("port"); // => 80
 */
export interface Index<Data> {
  /** The data that was indexed. It is not copied. */
  readonly source: Data;
  /**
   * As `get` on the source.
   *
   * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
   */
  get<const Path extends AnyPath, For extends AnyUse = "get", Value = unknown>(
    path: ValidPath<Data, Path, "get", Value, never> | OrAdvice<Data, Path, For>,
  ): Read<Data, Data, Path, For, Value>;
  /**
   * As `get` on the source, with `fallback` for each missing match.
   *
   * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
   * @param fallback What stands for a match that is missing.
   */
  get<const Path extends AnyPath, For extends AnyUse = "get", Value = unknown, Write = never>(
    path: ValidPath<Data, Path, "get", Value, Write> | OrAdvice<Data, Path, For>,
    ...fallback: Fitting<Data, Path, For, Value, Write>
  ): ReadDefined<Data, Path, For, Value, Write>;
  /**
   * The same, with a fallback of another type, which joins the result.
   *
   * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
   * @param fallback What stands for a match that is missing.
   */
  get<
    const Path extends AnyPath,
    Fallback extends AnyValue,
    For extends AnyUse = "get",
    Value = unknown,
    Write = never,
  >(
    path: ValidPath<Data, Path, "get", Value, Write> | OrAdvice<Data, Path, For>,
    fallback: Fallback,
  ): ReadOr<Data, Data, Path, For, Value, Write, Fallback>;
  /**
   * As `has` on the source.
   *
   * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
   */
  has<const Path extends AnyPath, For extends AnyUse = "get", Value = unknown>(
    path: ValidPath<Data, Path, For, Value, never> | OrAdvice<Data, Path, For>,
  ): boolean;
  /**
   * As `set` on the source, which it returns. The index stays right.
   *
   * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
   * @param value What to store.
   */
  set<const Path extends AnyPath, For extends "set" = "set", Value = unknown, Write = never>(
    path: ValidPath<Data, Path, "set", Value, Write> | OrAdvice<Data, Path, For>,
    value: Written<Data, Path, For, Value, Write>,
  ): Data;
  /** The concrete paths of all leaves. A shared object is listed once, by its first route. */
  paths(): string[];
  /** Call this after an object, array or Map in the source was replaced, added or moved from outside. */
  refresh(): void;
}

/**
 * An index for many reads and writes of one document: a repeated one costs the same at any depth.
 *
 * @param data What to index. It is not copied.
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
