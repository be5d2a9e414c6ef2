type Code = "missing" | "syntax" | "blocked" | "unsafe" | "shape" | "limit";

interface Details {
  path: string;
  at?: string;
  key?: string | undefined;
  options?: readonly string[];
  issues?: PathError["issues"];
  cause?: unknown;
}

/**
 * The error that every keytrail function throws. Check its `code` to learn what went wrong, and its `at` to
 * learn where. Its `message` names keys and types, and never shows a stored value.
 *
 * @example
 * const path: string = "user.nam";
 * try {
 *   getOrThrow({ user: { name: "Ada" } }, path);
 * } catch (error) {
 *   if (!(error instanceof PathError)) throw error;
 *   [error.code, error.at, error.options]; // => ["missing", "user", ["name"]]
 * }
 */
export class PathError extends Error {
  override readonly name = "PathError";
  /**
   * What went wrong.
   *
   * - `missing`: the path finds no value.
   * - `syntax`: the path or another argument is malformed.
   * - `blocked`: the data does not allow the change.
   * - `unsafe`: the write could change a prototype.
   * - `shape`: a value does not fit the shape that was passed to `getAs` or `fromForm`.
   * - `limit`: the input is too long or too deeply nested.
   */
  declare readonly code: Code;
  /** The path that was passed to the function, as a string. */
  declare readonly path: string;
  /** Where in the data the error happened, as a path without wildcards. The root is `""`. */
  declare readonly at: string;
  /** The key that could not be read or written at that place, if the error is about a key. */
  declare readonly key: string | undefined;
  /** The keys that exist at that place. For an array this is empty, and the message gives the length. */
  declare readonly options: readonly string[];
  /**
   * The problems behind a `shape` error, in the order of the shape, and 100 at most. For other codes this is empty.
   * A message that comes from a schema may quote the rejected value.
   */
  declare readonly issues: readonly { readonly at: string; readonly message: string }[];

  constructor(code: Code, message: string, details: Details) {
    super(message, details);
    Object.assign(this, { code, at: "", key: undefined, options: [], issues: [] }, details);
  }
}

// A bundle may hold two copies of keytrail. A mark on the prototype lets `instanceof` accept the errors of both.
// It is added outside the class, so that it is not a part of the public type.
const MARK = Symbol.for("keytrail.PathError");

Object.defineProperty(PathError.prototype, MARK, { value: true });
Object.defineProperty(PathError, Symbol.hasInstance, {
  configurable: true,
  value(this: typeof PathError, value: unknown): boolean {
    // A subclass inherits this method, but must accept only its own instances.
    if (this !== PathError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return Object.getPrototypeOf(Object(value))?.[MARK] === true;
  },
});
