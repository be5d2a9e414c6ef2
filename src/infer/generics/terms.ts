import type { ValidPath } from "../checking/valid-path.js";
import type { Box, SurelyFits } from "./detect.js";

/** The five type arguments of a `ValidPath`, which are called its "terms". Any other path gets `NoTerms`. */
export type TermsOf<Given, Ready> =
  SurelyFits<Given, { "~checked": unknown }, Ready> extends false
    ? NoTerms<Given>
    : Box<Given> extends Box<ValidPath<infer Data, infer Path, infer For, infer Value, infer Write>>
      ? { data: Data; path: Path; use: For; value: Value; write: Write }
      : NoTerms<Given>;

/** The terms of a path that has not been checked against any data. */
type NoTerms<Path> = { data: never; path: Path; use: "get"; value: unknown; write: never };
