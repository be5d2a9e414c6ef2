export const PART_LENGTH = 2048;

/** The items of a long array, kept in parts, so that adding or removing an item shifts only one part. */
export class LongList {
  readonly #parts: unknown[][] = [];
  /** The part that was used last, and the index of its first item. The next operation is usually close by. */
  #position = 0;
  #start = 0;
  length: number;

  constructor(items: unknown[]) {
    for (let start = 0; start < items.length; start += PART_LENGTH)
      this.#parts.push(items.slice(start, start + PART_LENGTH));
    this.length = items.length;
  }

  at(index: number): unknown {
    const part = this.#seek(index);
    return part[index - this.#start];
  }

  splice(index: number, removed: number, ...added: unknown[]): void {
    const part = this.#seek(index);
    part.splice(index - this.#start, removed, ...added);
    this.length += added.length - removed;
    if (part.length > 2 * PART_LENGTH) this.#parts.splice(this.#position + 1, 0, part.splice(PART_LENGTH));
  }

  /** Replaces the array's items with these. Holes stay holes. */
  writeTo(array: unknown[]): void {
    array.length = 0;
    for (const part of this.#parts) {
      const start = array.length;
      part.forEach((item, offset) => {
        array[start + offset] = item;
      });
      array.length = start + part.length;
    }
  }

  get #part(): unknown[] {
    return this.#parts[this.#position] ?? [];
  }

  /** Moves to the part that holds the index, and returns it. The index after the last item belongs to the last part. */
  #seek(index: number): unknown[] {
    while (index < this.#start) {
      this.#position--;
      this.#start -= this.#part.length;
    }
    while (index >= this.#start + this.#part.length && this.#position < this.#parts.length - 1) {
      this.#start += this.#part.length;
      this.#position++;
    }
    return this.#part;
  }
}
