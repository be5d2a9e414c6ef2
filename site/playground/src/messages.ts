// What the page and its workers tell each other.

/** Offsets in the code. */
export interface Span {
  start: number;
  end: number;
}

export interface CompileError extends Span {
  message: string;
  /** Whether a `@ts-expect-error` comment asks for this error. */
  isExpected: boolean;
}

/** A top-level statement, as the compiler sees it. */
export interface Statement extends Span {
  source: string;
  /** A statement with no result, such as a loop, has no type. */
  type: string | undefined;
}

export interface Analysis {
  statements: Statement[];
  errors: CompileError[];
  /** Whether the code refers to the JSON in the data pane. */
  usesData: boolean;
  /** The code as JavaScript that reports each statement. None if it has a syntax error. */
  program: string | undefined;
}

export interface Completion {
  name: string;
  kind: string;
  sortText: string;
  /** Inside a string, the offset at which the string's text starts. `name` replaces the text from there. */
  stringStart: number | undefined;
}

/** What the playground adds to Monaco's TypeScript worker. Each offset belongs to the code that is sent with it. */
export interface Compiler {
  analyse(code: string): Promise<Analysis>;
  complete(code: string, offset: number): Promise<Completion[]>;
  /** The documentation of a completion, as Markdown. */
  document(code: string, offset: number, name: string): Promise<string>;
}

export const CODE_FILE = "file:///main.ts";
export const GLOBALS_FILE = "file:///globals.d.ts";
export const LIBRARY_FILE = "file:///node_modules/keytrail/index.d.ts";

/** Something that running the code gave. */
export interface Outcome {
  /** The position of the statement. Output that comes after the last statement has the next position. */
  index: number;
  kind: "value" | "thrown" | "skipped" | "log" | "warning";
  text: string;
  /** The keys of each place in the data that the statement's paths matched. */
  places: string[][];
}

export type Report = { outcome: Outcome } | { failure: string } | { done: true };
