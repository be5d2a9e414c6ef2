import { type ParseError, printParseErrorCode } from "jsonc-parser";

/** Names the usual mistakes in pasted text, since the parser only says what it expected. */
export function causeOf({ error, offset, length }: ParseError, text: string): string {
  const [before, rest] = [text.slice(0, offset).trimEnd(), text.slice(offset)];
  const expected = printParseErrorCode(error);
  // A string that a curly quote should have closed runs on to the end of the line, or to the next string.
  const runsPastCurlyQuote =
    expected === "UnexpectedEndOfString"
      ? /[“”][\s\]},]*$|[“”]\s*:/.test(rest.slice(0, length))
      : /[“”]\s*[:,][^"]*"$/.test(before.slice(before.lastIndexOf("\n") + 1)) && !/^["\]}]/.test(rest);

  if (/^\/[/*]/.test(rest)) return "a comment";
  if (before.endsWith(",") && /^[\]}]/.test(rest)) return "a trailing comma before the bracket";
  if (/^[“”„‘’‚]/.test(rest) || runsPastCurlyQuote) return "curly quotes instead of straight double quotes";
  if (rest.startsWith("'")) return "single quotes instead of double quotes";
  if (rest.startsWith("`")) return "backticks instead of double quotes";
  if (/^[\u00A0\u2000-\u200B\u202F\u3000]/.test(rest))
    return "an invisible character that is not a plain space";
  if (/[{,]$/.test(before) && /^[\p{L}\d_$-]+\s*:/u.test(rest)) return "a key without double quotes";
  const word = /^(undefined|NaN|Infinity|None|True|False)\b/.exec(rest)?.[0];
  return word ? `the word ${word}` : expected.replace(/\B[A-Z]/g, " $&").toLowerCase();
}
