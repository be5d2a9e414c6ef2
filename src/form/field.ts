// One submitted name and value, and the tests that all readers make on it.

import { isPlainObject, tagOf } from "../containers/kind.js";

export interface FormField {
  readonly name: string;
  /** Where the part of the name that has not been read yet starts. */
  readonly offset: number;
  /** How many parts have been read. */
  readonly depth: number;
  /** A plain object or an array stands for more fields, as in a body that a framework has parsed. */
  readonly value: unknown;
}

/** A field whose name has been read to its end. */
export function valueField(value: unknown, depth: number): FormField {
  return { name: "", offset: 0, depth, value };
}

export function endsHere({ name, offset }: FormField): boolean {
  return offset === name.length;
}

export function isSubmitted(value: unknown): boolean {
  return value !== undefined && !isUntouchedFile(value);
}

export function isParsedObject(value: unknown): value is object {
  return isPlainObject(value) && !isUntouchedFile(value);
}

/** Whether the value is the empty file that is sent for a file input in which nothing was chosen. */
export function isUntouchedFile(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  const { name, size, type, arrayBuffer } = value as Record<string, unknown>;
  // In some versions of jsdom, a file has no `arrayBuffer`.
  const isFile = typeof arrayBuffer === "function" || tagOf(value) === "File";
  if (!isFile || size !== 0) return false;
  // A browser sends no name. On the way to a React server action, the missing name becomes "undefined" or "blob".
  return !name || name === "undefined" || (name === "blob" && type === "application/octet-stream");
}
