// The parser of filters and its twin in the types must accept and refuse the same text.
import fc from "fast-check";
import { get } from "keytrail";
import { expect, test } from "vitest";
import { compile, versions } from "../../tools/compilers.js";
import { outcome } from "../properties/outcome.js";
import { SEED, withSource } from "./cases.js";

const KEYS = ["a", "a", "b c", "*", "*", "0", "\\*", "a\\.", "\\ ", "@", "@a", "**", "a*"];
const VALUES = [
  "a",
  "1",
  "1.5",
  "null",
  "a b",
  "'a'",
  "''",
  "'a|b'",
  `"]'"`,
  "'\\''",
  "a\\|",
  "\\\\",
  "a\\ ",
];

const joined = (parts: string[], separators: string[], minLength: number) =>
  fc
    .tuple(fc.array(fc.constantFrom(...parts), { minLength, maxLength: 3 }), fc.constantFrom(...separators))
    .map(([chosen, separator]) => chosen.join(separator));

const nearlyValid = fc
  .tuple(
    joined(KEYS, ["."], 0),
    fc.constantFrom("=", "=", "==", "!=", " = ", "<", ">="),
    joined(VALUES, ["|", "|", " | "], 1),
  )
  .map((parts) => parts.join(""));

/** Half of the filters get one slip: a character is added, replaced or removed. */
const filters = fc
  .tuple(nearlyValid, fc.boolean(), fc.nat(), fc.constantFrom(..."|*. \\'\"=<!?[],:", ""), fc.nat(1))
  .map(([text, slips, place, added, removed]) => {
    const position = place % (text.length + 1);
    return slips ? text.slice(0, position) + added + text.slice(position + removed) : text;
  });

const paths = [...new Set(fc.sample(fc.noBias(filters), { seed: SEED, numRuns: 1200 }))].map(
  (text) => `a[${text}]`,
);
const refused = new Set(paths.filter((path) => outcome(() => get({}, path)).code));

test("both verdicts are common", () => {
  expect(refused.size).toBeGreaterThan(300);
  expect(paths.filter((path) => !refused.has(path) && /\*.*\|/.test(path)).length).toBeGreaterThan(50);
});

test.each(versions)("TypeScript %s refuses exactly the filters that the parser refuses", (version) => {
  const lines = [
    'import { get } from "keytrail";',
    "declare const data: unknown;",
    ...paths.flatMap((path) => [
      refused.has(path) ? "// @ts-expect-error" : "",
      `get(data, ${JSON.stringify(path)});`,
    ]),
  ];
  expect(
    compile(version, { "main.ts": lines.join("\n") }).errors.map((error) => withSource(lines, error)),
  ).toEqual([]);
});
