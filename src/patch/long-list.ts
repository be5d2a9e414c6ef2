export const PART = 2048;

/** An array that a patch adds to and removes from many times, kept in parts, so that no operation shifts all of it. */
export class LongList {
  readonly #parts: unknown[][] = [];
  length: number;

  constructor(items: unknown[]) {
    for (let start = 0; start < items.length; start += PART)
      this.#parts.push(items.slice(start, start + PART));
    this.length = items.length;
  }

  at(index: number): unknown {
    const [part, offset] = this.#find(index);
    return part[offset];
  }

  splice(index: number, removed: number, ...added: unknown[]): void {
    const [part, offset, position] = this.#find(index);
    part.splice(offset, removed, ...added);
    this.length += added.length - removed;
    if (part.length > 2 * PART) this.#parts.splice(position + 1, 0, part.splice(PART));
  }

  /** Gives the array these items, holes too. */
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

  /** The end of the list is at the end of its last part. */
  #find(index: number): [part: unknown[], offset: number, position: number] {
    let [offset, position] = [index, 0];
    for (
      ;
      position < this.#parts.length - 1 && offset >= (this.#parts[position] as unknown[]).length;
      position++
    ) {
      offset -= (this.#parts[position] as unknown[]).length;
    }
    return [this.#parts[position] as unknown[], offset, position];
  }
}
