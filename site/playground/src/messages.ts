// What the page and its workers tell each other.

/** A top-level expression or variable, as the compiler sees it. */
export interface Statement {
  /** Offsets in the code. */
  start: number;
  end: number;
  source: string;
  type: string;
  errors: string[];
}

export interface Analysis {
  statements: Statement[];
  /** Errors outside any of the statements. */
  errors: string[];
  /** The code as JavaScript that reports each statement. None if it has a syntax error. */
  program: string | undefined;
}

/** What running a statement gave. `index` is its position among the statements. */
export interface Outcome {
  index: number;
  text: string;
  threw: boolean;
  /** The keys of each place in the data that its paths matched. */
  places: string[][];
}

export type Report = { outcome: Outcome } | { failure: string } | { done: true };
