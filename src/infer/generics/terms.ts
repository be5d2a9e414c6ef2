import type { ValidPath } from "../checking/valid-path.js";
import type { Box, SurelyFits } from "./detect.js";

/** The type arguments of a `ValidPath`. Any other path has been checked for no data, so its `data` is `never`. */
export type TermsOf<Given, Ready> =
  SurelyFits<Given, { "~checked": unknown }, Ready> extends false
    ? NoTerms<Given>
    : Box<Given> extends Box<ValidPath<infer Data, infer Path, infer For, infer Value, infer Write>>
      ? { data: Data; path: Path; use: For; value: Value; write: Write }
      : NoTerms<Given>;

type NoTerms<Path> = { data: never; path: Path; use: "get"; value: unknown; write: never };
