// Conversions between numbers, strings and booleans. Each returns `undefined` if it would lose or guess data.

const DECIMAL = /^\s*[+-]?(\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;

export function toNumber(value: unknown): number | undefined {
  const digits = typeof value === "string" && DECIMAL.exec(value)?.[1];
  if (!digits) return undefined;
  const number = Number(value);
  const underflows = number === 0 && /[1-9]/.test(digits);
  return isSafe(number) && !underflows ? number : undefined;
}

export function toText(value: unknown): string | undefined {
  return typeof value === "boolean" || (typeof value === "number" && isSafe(value))
    ? String(value)
    : undefined;
}

export function toBoolean(value: unknown): boolean | undefined {
  const word = typeof value === "string" && value.trim().toLowerCase();
  return word === "true" || word === "false" ? word === "true" : undefined;
}

/** Says why a number or a decimal string could not be converted, if the reason is its size. */
export function describeBadSize(value: unknown): string | undefined {
  const isNumeric = typeof value === "string" ? DECIMAL.test(value) : typeof value === "number";
  if (!isNumeric || Number.isNaN(value)) return undefined;
  return `too ${isSafe(Number(value)) ? "close to zero" : "large"} to convert exactly`;
}

/** A blank counts as missing, because an empty XML tag or form field arrives as one. */
export function isMissing(value: unknown): boolean {
  return value === undefined || value === null || isBlank(value);
}

/** A blank is a string that is empty or holds only white space. */
export function isBlank(value: unknown): boolean {
  return typeof value === "string" && !value.trim();
}

/** Above the safe range, several integers share one number, so the last digits may be wrong. */
function isSafe(number: number): boolean {
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER;
}
