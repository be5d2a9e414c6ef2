// Sorting fields by the next part of their names. The shape asks for one level at a time, so the rest of a name is
// never split unless the shape goes there.

import { isClassless, isObject, kindOf } from "../containers/kind.js";
import { isIndex } from "../path/step.js";
import { isUntouchedFile } from "./files.js";
import { isWellFormed, MAX_PARTS, partAt } from "./names.js";

/** A submitted name and value. */
export interface FormField {
  readonly name: string;
  /** Where the part of the name that has not been read yet starts. */
  readonly offset: number;
  /** How many parts have been read. */
  readonly depth: number;
  /** A plain object or an array stands for more fields, as in a body that a framework has parsed. */
  readonly value: unknown;
}

interface RowField extends FormField {
  readonly row: number;
}

/** Chooses the fields that a group keeps. */
export interface Selection {
  readonly wantsKey: (key: string) => boolean;
  /** Makes a key that is a row number go to `rows()` and not to `below`. */
  readonly wantsRows: boolean;
  /** Makes the items of an array of simple values go to `below`, by their indexes, and not to `values`. */
  readonly wantsItemsAsKeys: boolean;
  /** A parsed JSON body can hold `null`. A schema receives it, and for every other shape it is missing. */
  readonly wantsNull: boolean;
}

/**
 * The fields whose names start with the same parts. For `a=1&a[b]=2&a[][c]=3`, the group `a` has the value `"1"`,
 * one field below the key `b`, and one unnumbered field.
 */
export class Group {
  /** The values of the names that end here. */
  readonly values: unknown[] = [];
  /** For each of `values` that was an item of an array, its index in that array. */
  rowNumbers: (number | undefined)[] | undefined;
  /** Whether a name ended in `[]`, or a value was an array of simple values. */
  isList = false;
  /** Whether a value was an array of objects or of arrays, without holes. */
  hasArrayOfRows = false;
  /** Whether a value was an array with holes, as multer makes of `a[1]=x&a[3]=y`. */
  hasSparseArray = false;
  /** The names that go on, by their next key. */
  below: Map<string, FormField[]> | undefined;
  /** The names that go on after `[]`, and so do not say which row they belong to. */
  unnumbered: FormField[] | undefined;
  /** Whether a name goes on past the greatest number of parts. */
  isTooDeep = false;
  /** Whether no name starts with these parts. */
  readonly isEmpty: boolean;
  private rowFields: RowField[] | undefined;
  private readonly selection: Selection;

  constructor(fields: readonly FormField[], selection: Selection) {
    this.selection = selection;
    this.isEmpty = fields.length === 0;
    for (const { name, offset, depth, value } of fields) {
      if (offset === name.length) this.addValue(depth, value);
      else if (offset === 0) this.addName(name, depth, value);
      else this.addPart(name, offset, depth, value);
    }
  }

  fieldsAt(key: string): readonly FormField[] {
    return this.below?.get(key) ?? [];
  }

  get hasRows(): boolean {
    return this.rowFields !== undefined;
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
    } else if (this.isSubmitted(value)) {
      this.isList = true;
      // `rows[]` with an object is a list of that one object.
      if (isPlainObject(value)) this.addArray(depth, [value]);
      else if (Array.isArray(value)) this.addArray(depth, value, { isNumbered: false });
      else this.values.push(value);
    }
  }

  private addValue(depth: number, value: unknown): void {
    if (Array.isArray(value)) this.addArray(depth, value);
    else if (isPlainObject(value)) this.addObject(depth, value);
    else if (this.isSubmitted(value)) this.values.push(value);
  }

  /**
   * A parser makes the same array of `a=x&a=y` and of `a[0]=x&a[1]=y`. So an array of simple values is read as a repeated
   * name whose values keep their numbers, unless it has holes or the shape asks for keys.
   */
  private addArray(depth: number, array: unknown[], { isNumbered } = { isNumbered: true }): void {
    // Multer makes a sparse array for `rows[4000000000]`, and `Object.values` skips the holes at no cost.
    const items = Object.values(array);
    const isSparse = items.length < array.length;
    this.hasSparseArray ||= isSparse;
    if (isSparse || (isNumbered && this.selection.wantsItemsAsKeys)) {
      this.addObject(depth, array);
    } else if (items.some((item) => Array.isArray(item) || isPlainObject(item))) {
      this.hasArrayOfRows = true;
      this.addObject(depth, array);
    } else {
      this.isList = true;
      this.rowNumbers ??= [];
      for (const [index, item] of items.entries()) {
        if (!this.isSubmitted(item)) continue;
        if (isNumbered) this.rowNumbers[this.values.length] = index;
        this.values.push(item);
      }
    }
  }

  private addObject(depth: number, object: object): void {
    for (const [key, value] of Object.entries(object)) {
      // Some parsers leave brackets in a key: Hono turns `user.tags[]` into `{ user: { "tags[]": … } }`.
      if (key.includes("[")) this.addName(key, depth, value);
      else this.addBelow(key, valueField(value, depth + 1));
    }
  }

  private addBelow(key: string | undefined, field: FormField): void {
    // A field without a value is dropped if its name ends here. If the name goes on, the field shows that its row
    // exists.
    if (field.offset === field.name.length && !this.isSubmitted(field.value)) return;
    if (field.depth > MAX_PARTS) this.isTooDeep = true;
    else if (key === undefined) {
      this.unnumbered ??= [];
      this.unnumbered.push(field);
    } else if (this.selection.wantsRows && isIndex(key)) {
      const { name, offset, depth, value } = field;
      this.rowFields ??= [];
      this.rowFields.push({ name, offset, depth, value, row: Number(key) });
    } else if (this.selection.wantsKey(key)) {
      this.below ??= new Map();
      const siblings = this.below.get(key);
      if (siblings) siblings.push(field);
      else this.below.set(key, [field]);
    }
  }

  private isSubmitted(value: unknown): boolean {
    return value === null ? this.selection.wantsNull : value !== undefined && !isUntouchedFile(value);
  }
}

/** A field whose name has been read to its end. */
export function valueField(value: unknown, depth: number): FormField {
  return { name: "", offset: 0, depth, value };
}

function isPlainObject(value: unknown): value is object {
  return isObject(kindOf(value)) && isClassless(value) && !isUntouchedFile(value);
}
