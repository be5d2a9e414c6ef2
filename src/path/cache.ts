// A bounded cache with text keys. It is emptied when it is full, so a hit needs no bookkeeping.

/** The memory that an entry needs besides its text, counted in characters. */
const ENTRY_WEIGHT = 64;

export interface Cache<Value> {
  readonly entries: Map<string, Value>;
  /** The limit on `weight`. The size of a parsed path grows with its text, so this bounds the values too. */
  readonly capacity: number;
  /** The total length of the keys, plus `ENTRY_WEIGHT` for each entry. */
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
