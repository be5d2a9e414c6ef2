// 32-bit hashes of content. Equal values get equal hashes. Two different values rarely do, and that can only make
// a patch longer, because `diff` still compares the items that it has matched.
import { type Fields, kindOf, tagOf } from "../../containers/kind.js";
import { isValueObject } from "../../containers/value-object.js";
import { isRecord } from "../equal.js";
import { isSparse } from "../sparse.js";

/** Arbitrary starting points, which keep `1`, `"1"`, `[1]` and so on apart. */
const SEEDS = { text: 1, number: 2, array: 3, record: 4, identity: 5, other: 6 };

/** Remembering every small row would cost more than hashing it again. */
const SIZE_WORTH_REMEMBERING = 64;
/** A cycle leads past any depth, so only containers that are deeper than this need to be checked for one. */
const DEPTH_OF_CYCLE_CHECKS = 16;

const floatBits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Mixes two hashes into one. Their order matters. */
export function combine(first: number, second: number): number {
  let hash = Math.imul(first ^ (first >>> 15), 0x2c1b3c6d) + second;
  hash = Math.imul(hash ^ (hash >>> 16), 0x297a2d39);
  return hash ^ (hash >>> 15);
}

export function hashText(text: string): number {
  let hash = SEEDS.text;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return combine(hash, text.length);
}

/** A container whose children are being hashed. An array has no `keys`. */
interface Frame {
  readonly container: unknown;
  readonly keys: string[] | undefined;
  readonly children: unknown[];
  position: number;
  hash: number;
  size: number;
}

export class Hasher {
  readonly #known = new Map<unknown, number>();
  readonly #identities = new Map<unknown, number>();
  readonly #keys = new Map<Fields, string[]>();

  /** Hashes the whole content of a value. It keeps its own stack, since data may be deeper than the call stack. */
  hash(value: unknown): number {
    let frame = this.#open(value, 0);
    if (typeof frame === "number") return frame;
    const parents: Frame[] = [];
    for (;;) {
      if (frame.position < frame.children.length) {
        const child = this.#open(frame.children[frame.position], parents.length + 1);
        if (typeof child === "number") addChild(frame, child, 1);
        else {
          parents.push(frame);
          frame = child;
        }
        continue;
      }
      if (frame.size > SIZE_WORTH_REMEMBERING || parents.length > DEPTH_OF_CYCLE_CHECKS)
        this.#known.set(frame.container, frame.hash);
      const parent = parents.pop();
      if (!parent) return frame.hash;
      addChild(parent, frame.hash, frame.size);
      frame = parent;
    }
  }

  /** Hashes a value that `diff` compares as a whole: anything but an array or a record. */
  hashLeaf(value: unknown): number {
    if (typeof value === "string") return hashText(value);
    if (typeof value === "number") {
      // `-0` equals `0`, but has other bits.
      floatBits.setFloat64(0, value === 0 ? 0 : value);
      return combine(combine(SEEDS.number, floatBits.getInt32(0)), floatBits.getInt32(4));
    }
    if (value === null || (typeof value !== "object" && typeof value !== "function"))
      return combine(SEEDS.other, hashText(String(value)));
    if (isComparedByJson(value)) return combine(SEEDS.other, hashText(String(value.toJSON())));
    const serial = this.#identities.get(value) ?? this.#identities.size;
    this.#identities.set(value, serial);
    return combine(SEEDS.identity, serial);
  }

  /** `Object.keys`, remembered for a large record, since every item of a list may refer to the same one. */
  keysOf(record: Fields): string[] {
    const keys = this.#keys.get(record) ?? Object.keys(record);
    if (keys.length > SIZE_WORTH_REMEMBERING) this.#keys.set(record, keys);
    return keys;
  }

  /** Returns the value's hash if that needs no look at its children, and otherwise a frame for them. */
  #open(value: unknown, depth: number): Frame | number {
    const isArray = Array.isArray(value);
    if (!isArray && !isRecord(value)) return this.hashLeaf(value);
    const known = this.#known.get(value);
    if (known !== undefined) return known;
    if (isArray && isSparse(value)) return combine(SEEDS.array, value.length);
    // A cycle that comes back to this container finds the placeholder, and ends there.
    if (depth > DEPTH_OF_CYCLE_CHECKS) this.#known.set(value, SEEDS.other);
    return {
      container: value,
      keys: isArray ? undefined : Object.keys(value),
      children: isArray ? value : Object.values(value),
      position: 0,
      hash: isArray ? SEEDS.array : SEEDS.record,
      size: 1,
    };
  }
}

function addChild(frame: Frame, hash: number, size: number): void {
  const key = frame.keys?.[frame.position];
  if (key === undefined) frame.hash = combine(frame.hash, hash);
  // The fields of a record are added up, so that their order does not matter.
  else if (frame.children[frame.position] !== undefined)
    frame.hash = (frame.hash + combine(hashText(key), hash)) | 0;
  frame.size += size;
  frame.position++;
}

function isComparedByJson(value: unknown): value is { toJSON(): unknown } {
  return tagOf(value) === "Date" || (kindOf(value) === "instance" && isValueObject(value));
}
