import { kindOf } from "../containers/kind.js";
import { isValueObject } from "../containers/value-object.js";
import { read, readFirst } from "../walk/walk.js";
import { storing } from "../write/edit.js";
import { editInPlace } from "../write/in-place/edit-in-place.js";
import { setOne } from "../write/in-place/set-one.js";
import { createShortcuts } from "./index-shortcuts.js";
import type { Index } from "./index-type.js";
import { entries } from "./read-places.js";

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
