import type { Box } from "../undecided/delay.js";
import type { SurelyFits } from "../undecided/detect.js";
import type { ValidPath } from "./valid-path.js";

/** The five type arguments of a `ValidPath`, which are called its "terms". Any other path gets `NoTerms`. */
export type TermsOf<Given, Ready> =
  SurelyFits<Given, { "~checked": unknown }, Ready> extends false
    ? NoTerms<Given>
    : Box<Given> extends Box<ValidPath<infer Data, infer Path, infer Use, infer Value, infer Write>>
      ? { data: Data; path: Path; use: Use; value: Value; write: Write }
      : NoTerms<Given>;

/** The terms of a path that has not been checked against any data. */
type NoTerms<Path> = { data: never; path: Path; use: "get"; value: unknown; write: never };
