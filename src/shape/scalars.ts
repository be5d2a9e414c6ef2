// Conversions between scalars. Each gives `undefined` where it would lose or guess data.

const DECIMAL = /^\s*[+-]?(\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;

export function toNumber(value: unknown): number | undefined {
  const digits = typeof value === "string" && DECIMAL.exec(value)?.[1];
  if (!digits) return undefined;
  const number = Number(value);
  const underflows = number === 0 && /[1-9]/.test(digits);
  return isExact(number) && !underflows ? number : undefined;
}

export function toText(value: unknown): string | undefined {
  return typeof value === "boolean" || (typeof value === "number" && isExact(value))
    ? String(value)
    : undefined;
}

export function toBoolean(value: unknown): boolean | undefined {
  const word = typeof value === "string" && value.trim().toLowerCase();
  return word === "true" || word === "false" ? word === "true" : undefined;
}

/** An empty XML tag or form field arrives as `""`, or as white space. */
export function isMissing(value: unknown): boolean {
  return value === undefined || value === null || isBlank(value);
}

export function isBlank(value: unknown): boolean {
  return typeof value === "string" && !value.trim();
}

/** Past this, a number stands for several integers, and its digits are a guess. */
function isExact(number: number): boolean {
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER;
}
