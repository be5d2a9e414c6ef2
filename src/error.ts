type Code = "missing" | "syntax" | "blocked" | "unsafe" | "shape" | "limit";

interface Details {
  path: string;
  at?: string;
  key?: string | undefined;
  options?: readonly string[];
  cause?: unknown;
}

/**
 * The one error that keytrail throws. Its message names keys and kinds, never stored values.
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
  /** What went wrong. */
  declare readonly code: Code;
  /** The path as it was given, as a string. */
  declare readonly path: string;
  /** The concrete path that was reached; `""` is the root. */
  declare readonly at: string;
  /** The key that could not be followed from there, if one is to blame. */
  declare readonly key: string | undefined;
  /** The keys available there. Empty for an array, whose length is in the message. */
  declare readonly options: readonly string[];

  constructor(code: Code, message: string, details: Details) {
    super(message, details);
    Object.assign(this, { code, at: "", key: undefined, options: [] }, details);
  }
}
