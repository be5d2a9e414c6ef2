// Reading a number from text, and saying why that failed.

const DECIMAL = /^\s*[+-]?(\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;

/** East Asian keyboards type full-width digits, points and signs. Some locales print U+2212 as the minus sign. */
const WIDE_OR_MINUS = /[\uff10-\uff19\uff0e\uff0b\uff0d\u2212]/g;
const WIDE_TO_ASCII = 0xfee0;

/** What people type into a number that does not belong there. The first match is reported. */
const STRAY_CHARACTERS: readonly (readonly [pattern: RegExp, name: string])[] = [
  [/\p{Sc}/u, "a currency sign"],
  [/[,\uff0c]/, "a comma"],
  [/[%\uff05]/, "a percent sign"],
  [/['\u2019]/, "an apostrophe"],
  [/\p{L}/u, "a letter"],
  [/\s/, "a space"],
  [/(?!\d)\p{N}/u, "a numeral other than 0 to 9"],
  [/\.[^.]*\./, "more than one point"],
];

/** Returns `undefined` if the value is not a decimal string, or if a number cannot hold it exactly enough. */
export function parseDecimal(value: unknown): number | undefined {
  if (typeof value !== "string") return undefined;
  const match = DECIMAL.exec(value) ?? DECIMAL.exec(toAscii(value));
  if (!match) return undefined;
  const number = Number(match[0]);
  const underflows = number === 0 && /[1-9]/.test(match[1] as string);
  return isSafeNumber(number) && !underflows ? number : undefined;
}

/** Says why `parseDecimal` refused text that has a digit. It never quotes the text, which may be a secret. */
export function describeBadDecimal(value: unknown): string | undefined {
  if (typeof value !== "string" || !/\p{N}/u.test(value)) return undefined;
  const text = toAscii(value).trim();
  if (DECIMAL.test(text)) return describeBadSize(Number(text));
  const stray = STRAY_CHARACTERS.find(([pattern]) => pattern.test(text));
  return `a string that contains ${stray?.[1] ?? "a misplaced sign or symbol"}`;
}

/** Says why a number could not be converted, if the reason is its size. */
export function describeBadSize(value: unknown): string | undefined {
  if (typeof value !== "number" || Number.isNaN(value)) return undefined;
  return `too ${isSafeNumber(value) ? "close to zero" : "large"} to convert exactly`;
}

/** Above the safe range, several integers share one number, so the last digits may be wrong. */
export function isSafeNumber(number: number): boolean {
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER;
}

function toAscii(text: string): string {
  return text.replace(WIDE_OR_MINUS, (character) =>
    character === "\u2212" ? "-" : String.fromCharCode(character.charCodeAt(0) - WIDE_TO_ASCII),
  );
}
