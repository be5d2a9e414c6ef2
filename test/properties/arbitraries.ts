import fc from "fast-check";

export const seeded = { seed: 20_260_101, numRuns: 1500 };

const AWKWARD = [
  "",
  "*",
  "**",
  ".",
  "a.b",
  "[0]",
  "]",
  "/x",
  "~1",
  "\\",
  '"',
  "'",
  "0",
  "1",
  "-1",
  "01",
  "length",
  "$ref",
  "then",
  "constructor",
  "prototype",
  "toString",
  "é😀",
];

/** Few enough that random paths often meet random data. */
export const key = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom("a", "b") },
  { weight: 1, arbitrary: fc.constantFrom(...AWKWARD) },
);

export const anyKey = fc.oneof(
  fc.constantFrom(...AWKWARD, "__proto__"),
  fc.string({ unit: "binary" }),
  fc.string(),
);

export const leaf = fc.constantFrom(0, 1, "", "text", true, null, Number.NaN);

export const { container: data, value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 4 }, leaf, tie("container"), tie("container")),
  container: fc.oneof(
    { weight: 4, arbitrary: fc.array(fc.tuple(key, tie("value")), { maxLength: 3 }).map(Object.fromEntries) },
    { weight: 3, arbitrary: fc.array(tie("value"), { maxLength: 3 }) },
    {
      weight: 1,
      arbitrary: fc
        .array(fc.tuple(fc.oneof(fc.constantFrom("a", "b"), fc.nat(1)), tie("value")), { maxLength: 3 })
        .map((pairs) => new Map(pairs)),
    },
  ),
}));

export const keys = fc.array(fc.oneof(key, fc.integer({ min: -1, max: 2 })), { minLength: 1, maxLength: 3 });

const token = fc.oneof(
  key.map((name) => `["${name.replace(/["\\]/g, "\\$&")}"]`),
  fc.constantFrom(".a", ".b", ".0", ".1", ".-1", "[0]", "[1]", ".*", ".*", "[]", ".**"),
);

/** A dot path that is well formed, wildcards included. */
export const path = fc
  .array(token, { minLength: 1, maxLength: 4 })
  .filter((tokens) => tokens.filter((each) => each === ".**").length < 2)
  .map((tokens) => tokens.join("").replace(/^\./, ""));

/** Text that is dense in the characters of the grammar. */
export const pathLike = fc.string({
  unit: fc.constantFrom(..."a0-.[]*/\\\"'~", "**", "[]", "__proto__", "constructor", "prototype"),
  maxLength: 8,
});

/** The same for the inside of a filter or a slice. */
export const bracketText = fc.string({
  unit: fc.constantFrom(..."aa1-==!<>: .\\\"'?@]*|", "null"),
  maxLength: 6,
});
