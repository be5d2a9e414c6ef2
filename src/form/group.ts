// Sorting fields by the next part of their names. The shape asks for one level at a time, so the rest of a name is
// never split unless the shape goes there.

import { isIndex } from "../path/step.js";
import { endsHere, type FormField, isParsedObject, isSubmitted, valueField } from "./field.js";
import type { GroupMode } from "./modes.js";
import { isWellFormed, MAX_PARTS, partAt } from "./names.js";

interface RowField extends FormField {
  readonly row: number;
}

/**
 * The fields whose names start with the same parts. For `a=1&a[b]=2&a[0]=3&a[][c]=4`, the group `a` has the value `"1"`,
 * one field below the key `b`, one row, and one unnumbered field.
 */
export class Group {
  readonly fields: readonly FormField[];
  readonly mode: GroupMode;
  /** The values of the names that end here. */
  readonly values: unknown[] = [];
  /** For each of `values` that was an item of an array, its index in that array. */
  rowNumbers: (number | undefined)[] | undefined;
  /** Whether a name ended in `[]`, or a value was an array of simple values. */
  isList = false;
  /** The kind of parsed container that was taken apart into rows and keys, if any. */
  container: "object" | "array" | "arrayWithHoles" | undefined;
  /** The names that go on, by their next key. */
  below: Map<string, FormField[]> | undefined;
  /** The names that go on after `[]`, and so do not say which row they belong to. */
  unnumbered: FormField[] | undefined;
  /** Whether a name goes on past the greatest number of parts. */
  isTooDeep = false;
  private rowFields: RowField[] | undefined;
  private subgroups: Map<string, Group> | undefined;

  constructor(fields: readonly FormField[], mode: GroupMode) {
    this.fields = fields;
    this.mode = mode;
    for (const { name, offset, depth, value } of fields) {
      if (offset === name.length) this.addValue(depth, value);
      else if (offset === 0) this.addName(name, depth, value);
      else this.addPart(name, offset, depth, value);
    }
  }

  /** Whether the name ended in `[]`, or its value was an array of any kind. */
  get isArray(): boolean {
    return this.isList || this.container === "array" || this.container === "arrayWithHoles";
  }

  get hasRows(): boolean {
    return this.rowFields !== undefined;
  }

  get hasNestedFields(): boolean {
    return this.hasRows || this.below !== undefined || this.unnumbered !== undefined;
  }

  /** The group below a key. It is made once, because many properties of a shape may start with the same key. */
  groupAt(key: string): Group {
    this.subgroups ??= new Map();
    const group = this.subgroups.get(key) ?? new Group(this.below?.get(key) ?? [], this.mode);
    this.subgroups.set(key, group);
    return group;
  }

  /** The fields of each numbered row, in numeric order. */
  *rows(): Generator<[row: number, fields: FormField[]]> {
    // Sorting one list takes far less time and memory than a Map with an entry for each of many rows.
    const sorted = this.rowFields?.sort((left, right) => left.row - right.row) ?? [];
    let start = 0;
    for (const [index, { row }] of sorted.entries()) {
      if (sorted[index + 1]?.row === row) continue;
      yield [row, sorted.slice(start, index + 1)];
      start = index + 1;
    }
  }

  private addName(name: string, depth: number, value: unknown): void {
    if (isWellFormed(name)) this.addPart(name, 0, depth, value);
    else this.addBelow(name, valueField(value, depth + 1));
  }

  private addPart(name: string, offset: number, depth: number, value: unknown): void {
    const { key, end } = partAt(name, offset);
    if (key !== undefined || end < name.length) {
      this.addBelow(key, { name, offset: end, depth: depth + 1, value });
    } else if (this.isItem(value)) {
      this.isList = true;
      // `rows[]` with an object is a list of that one object.
      if (isParsedObject(value)) this.addArray(depth, [value]);
      else if (Array.isArray(value)) this.addArray(depth, value, { isNumbered: false });
      else this.values.push(value);
    }
  }

  private addValue(depth: number, value: unknown): void {
    if (Array.isArray(value)) this.addArray(depth, value);
    else if (isParsedObject(value)) this.addEntries(depth, value, "object");
    else if (value !== null) this.values.push(value);
  }

  /**
   * A parser makes the same array of `a=x&a=y` and of `a[0]=x&a[1]=y`. So an array of simple values is read as a repeated
   * name whose values keep their numbers. The values of `a[]` have no numbers.
   */
  private addArray(depth: number, array: unknown[], { isNumbered = true } = {}): void {
    // Multer makes an array with holes for `rows[4000000000]`, and `Object.values` skips the holes at no cost.
    const items = Object.values(array);
    if (items.length < array.length) {
      this.addEntries(depth, array, "arrayWithHoles");
    } else if ((isNumbered && this.mode.numbersItems) || items.some(isParsedContainer)) {
      this.addEntries(depth, array, "array");
    } else {
      this.isList = true;
      this.rowNumbers ??= [];
      for (const [index, item] of items.entries()) {
        if (!this.isItem(item)) continue;
        if (isNumbered) this.rowNumbers[this.values.length] = index;
        this.values.push(item);
      }
    }
  }

  private addEntries(depth: number, container: object, kind: Group["container"]): void {
    // At depth 0 is the form itself, which is not the value of any field.
    if (depth > 0) this.container = kind;
    for (const [key, value] of Object.entries(container)) {
      // Some parsers leave brackets in a key: Hono turns `user.tags[]` into `{ user: { "tags[]": … } }`.
      if (key.includes("[") && !this.mode.keepsOwnKeys) this.addName(key, depth, value);
      else if (kind === "object" || this.mode.wantedKeys || this.isItem(value)) {
        this.addBelow(key, valueField(value, depth + 1));
      }
    }
  }

  private addBelow(key: string | undefined, field: FormField): void {
    // A field without a value is dropped if its name ends here. If the name goes on, the field shows that its row
    // exists.
    if (endsHere(field) && !isSubmitted(field.value)) return;
    const { wantedKeys } = this.mode;
    if (field.depth > MAX_PARTS) this.isTooDeep = true;
    else if (key === undefined) {
      this.unnumbered ??= [];
      this.unnumbered.push(field);
    } else if (!wantedKeys && isIndex(key)) {
      const { name, offset, depth, value } = field;
      this.rowFields ??= [];
      this.rowFields.push({ name, offset, depth, value, row: Number(key) });
    } else if (!wantedKeys || wantedKeys.has(key)) {
      this.below ??= new Map();
      const siblings = this.below.get(key);
      if (siblings) siblings.push(field);
      else this.below.set(key, [field]);
    }
  }

  private isItem(value: unknown): boolean {
    return value === null ? !!this.mode.keepsNullItems : isSubmitted(value);
  }
}

function isParsedContainer(value: unknown): boolean {
  return Array.isArray(value) || isParsedObject(value);
}
