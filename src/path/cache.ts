/** What an entry costs besides its text, in characters. */
const ENTRY_WEIGHT = 64;

/** A cache by text that starts afresh when full, so that a hit needs no bookkeeping. */
export interface Cache<Value> {
  readonly entries: Map<string, Value>;
  /** In characters. A path's steps grow with its text, so this bounds them too. */
  readonly capacity: number;
  weight: number;
}

export function createCache<Value>(capacity: number): Cache<Value> {
  return { entries: new Map(), capacity, weight: 0 };
}

export function remember<Value>(cache: Cache<Value>, text: string, value: Value): Value {
  if (cache.weight > cache.capacity) forget(cache);
  cache.weight += text.length + ENTRY_WEIGHT;
  cache.entries.set(text, value);
  return value;
}

export function forget(cache: Cache<unknown>): void {
  cache.entries.clear();
  cache.weight = 0;
}
