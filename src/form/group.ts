// Sorting fields by the next part of their names. The shape asks for one level at a time, so the rest of a name is
// never split unless the shape goes there.

import { isPlainObject } from "../containers/kind.js";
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

/** Chooses the fields that a group keeps, and where they go. */
export interface Selection {
  /** The keys to keep in `below`. Without this, every key is kept, and row numbers go to `rows()` instead. */
  readonly keys?: ReadonlySet<string>;
  /** Reads an array of simple values as numbered names, and not as the values of a repeated name. */
  readonly numbersItems?: boolean;
  /** Keeps a `null` that is an item of an array. Only a schema can make use of it. */
  readonly keepsNullItems?: boolean;
  /** Leaves the keys of a parsed object whole, even if they have brackets. */
  readonly keepsOwnKeys?: boolean;
}

/**
 * The fields whose names start with the same parts. For `a=1&a[b]=2&a[0]=3&a[][c]=4`, the group `a` has the value `"1"`,
 * one field below the key `b`, one row, and one unnumbered field.
 */
export class Group {
  readonly fields: readonly FormField[];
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
  private readonly selection: Selection;

  constructor(fields: readonly FormField[], selection: Selection) {
    this.fields = fields;
    this.selection = selection;
    for (const { name, offset, depth, value } of fields) {
      if (offset === name.length) this.addValue(depth, value);
      else if (offset === 0) this.addName(name, depth, value);
      else this.addPart(name, offset, depth, value);
    }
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
    const group = this.subgroups.get(key) ?? new Group(this.below?.get(key) ?? [], this.selection);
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
    else if (value !== null && isSubmitted(value)) this.values.push(value);
  }

  /**
   * A parser makes the same array of `a=x&a=y` and of `a[0]=x&a[1]=y`. So an array of simple values is read as a repeated
   * name whose values keep their numbers.
   */
  private addArray(depth: number, array: unknown[], { isNumbered } = { isNumbered: true }): void {
    // Multer makes an array with holes for `rows[4000000000]`, and `Object.values` skips the holes at no cost.
    const items = Object.values(array);
    if (items.length < array.length) {
      this.addEntries(depth, array, "arrayWithHoles");
    } else if ((isNumbered && this.selection.numbersItems) || items.some(isParsedContainer)) {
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
      if (key.includes("[") && !this.selection.keepsOwnKeys) this.addName(key, depth, value);
      else if (kind === "object" || this.selection.keys || this.isItem(value)) {
        this.addBelow(key, valueField(value, depth + 1));
      }
    }
  }

  private addBelow(key: string | undefined, field: FormField): void {
    // A field without a value is dropped if its name ends here. If the name goes on, the field shows that its row
    // exists.
    if (endsHere(field) && !isSubmitted(field.value)) return;
    const { keys } = this.selection;
    if (field.depth > MAX_PARTS) this.isTooDeep = true;
    else if (key === undefined) {
      this.unnumbered ??= [];
      this.unnumbered.push(field);
    } else if (!keys && isIndex(key)) {
      const { name, offset, depth, value } = field;
      this.rowFields ??= [];
      this.rowFields.push({ name, offset, depth, value, row: Number(key) });
    } else if (!keys || keys.has(key)) {
      this.below ??= new Map();
      const siblings = this.below.get(key);
      if (siblings) siblings.push(field);
      else this.below.set(key, [field]);
    }
  }

  private isItem(value: unknown): boolean {
    return value === null ? !!this.selection.keepsNullItems : isSubmitted(value);
  }
}

/** A field whose name has been read to its end. */
export function valueField(value: unknown, depth: number): FormField {
  return { name: "", offset: 0, depth, value };
}

export function endsHere({ name, offset }: FormField): boolean {
  return offset === name.length;
}

function isSubmitted(value: unknown): boolean {
  return value !== undefined && !isUntouchedFile(value);
}

function isParsedObject(value: unknown): value is object {
  return isPlainObject(value) && !isUntouchedFile(value);
}

function isParsedContainer(value: unknown): boolean {
  return Array.isArray(value) || isParsedObject(value);
}
