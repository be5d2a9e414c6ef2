// A bounded cache with text keys. It is emptied when it is full, so a hit needs no bookkeeping.

/** The memory that an entry needs besides its text, counted in characters. */
const ENTRY_WEIGHT = 64;

export class Cache<Value> extends Map<string, Value> {
  /** The limit on the weight. The size of a parsed path grows with its text, so this bounds the values too. */
  readonly #capacity: number;
  /** The total length of the keys, plus `ENTRY_WEIGHT` for each entry. */
  #weight = 0;

  constructor(capacity: number) {
    super();
    this.#capacity = capacity;
  }

  /** Adds an entry, and returns its value. Use this method instead of `set`, which ignores the capacity. */
  remember(text: string, value: Value): Value {
    if (this.#weight > this.#capacity) this.clear();
    this.#weight += text.length + ENTRY_WEIGHT;
    this.set(text, value);
    return value;
  }

  override clear(): void {
    super.clear();
    this.#weight = 0;
  }
}
