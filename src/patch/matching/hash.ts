// 32-bit hashes of content. Equal values get equal hashes. Two different values rarely do, and that can only make
// a patch longer, because `diff` still compares the items that it has matched.
import { type Fields, isPlainObject, kindOf, tagOf } from "../../containers/kind.js";
import { isSparse } from "../../containers/sparse.js";
import { isValueObject } from "../../containers/value-object.js";

/** Arbitrary starting points, which keep `1`, `"1"`, `[1]` and so on apart. */
const SEEDS = { text: 1, number: 2, array: 3, record: 4, identity: 5, other: 6 };

/** Remembering every small row would cost more than hashing it again. */
const SIZE_WORTH_REMEMBERING = 64;
/** A cycle leads past any depth, so only containers that are deeper than this need to be checked for one. */
const DEPTH_OF_CYCLE_CHECKS = 16;
/** Data may be deeper than the call stack. Whatever lies deeper than this is left out of a hash. */
const MAX_DEPTH = 500;

const floatBits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Mixes two hashes into one. Their order matters. */
export function mixHashes(first: number, second: number): number {
  let hash = Math.imul(first ^ (first >>> 15), 0x2c1b3c6d) + second;
  hash = Math.imul(hash ^ (hash >>> 16), 0x297a2d39);
  return hash ^ (hash >>> 15);
}

export function hashText(text: string): number {
  let hash = SEEDS.text;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return mixHashes(hash, text.length);
}

export class Hasher {
  readonly #known = new Map<unknown, number>();
  readonly #identities = new Map<unknown, number>();
  readonly #keys = new Map<Fields, string[]>();
  /** The number of values that have been met so far. */
  #work = 0;

  hash(value: unknown, depth = 0): number {
    const workBefore = this.#work++;
    const isArray = Array.isArray(value);
    if (!isArray && !isPlainObject(value)) return this.hashLeaf(value);
    const known = this.#known.get(value);
    if (known !== undefined) return known;
    if (depth > MAX_DEPTH) return SEEDS.other;
    const isDeep = depth > DEPTH_OF_CYCLE_CHECKS;
    // A cycle that comes back to this container finds the placeholder, and ends there.
    if (isDeep) this.#known.set(value, SEEDS.other);
    const hash = isArray ? this.#hashItems(value, depth + 1) : this.#hashFields(value, depth + 1);
    if (isDeep || this.#work - workBefore > SIZE_WORTH_REMEMBERING) this.#known.set(value, hash);
    return hash;
  }

  /** Hashes a value that `diff` compares as a whole: anything but an array or a plain object. */
  hashLeaf(value: unknown): number {
    if (typeof value === "string") return hashText(value);
    if (typeof value === "number") {
      // `-0` equals `0`, but has other bits.
      floatBits.setFloat64(0, value === 0 ? 0 : value);
      return mixHashes(mixHashes(SEEDS.number, floatBits.getInt32(0)), floatBits.getInt32(4));
    }
    if (value === null || (typeof value !== "object" && typeof value !== "function"))
      return mixHashes(SEEDS.other, hashText(String(value)));
    if (isComparedByJson(value)) return mixHashes(SEEDS.other, hashText(String(value.toJSON())));
    const serial = this.#identities.get(value) ?? this.#identities.size;
    this.#identities.set(value, serial);
    return mixHashes(SEEDS.identity, serial);
  }

  /** `Object.keys`, remembered for a large record, since every item of a list may refer to the same one. */
  keysOf(record: Fields): string[] {
    const keys = this.#keys.get(record) ?? Object.keys(record);
    if (keys.length > SIZE_WORTH_REMEMBERING) this.#keys.set(record, keys);
    return keys;
  }

  #hashItems(array: unknown[], depth: number): number {
    if (isSparse(array)) return mixHashes(SEEDS.array, array.length);
    let hash = SEEDS.array;
    for (let index = 0; index < array.length; index++) hash = mixHashes(hash, this.hash(array[index], depth));
    return hash;
  }

  /** The hashes of the fields are added up, so that their order does not matter. */
  #hashFields(record: Fields, depth: number): number {
    let hash = SEEDS.record;
    for (const key of Object.keys(record)) {
      const value = record[key];
      const valueHash = this.hash(value, depth);
      if (value !== undefined) hash = (hash + mixHashes(hashText(key), valueHash)) | 0;
    }
    return hash;
  }
}

function isComparedByJson(value: unknown): value is { toJSON(): unknown } {
  return tagOf(value) === "Date" || (kindOf(value) === "instance" && isValueObject(value));
}
