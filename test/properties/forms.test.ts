import assert from "node:assert/strict";
import fc from "fast-check";
import { fromForm, optional, PathError } from "keytrail";
import { test } from "vitest";
import { z } from "zod";
import { seeded } from "./arbitraries.js";

/** A shape, and a way to make its values. A row has an id, since a form cannot send one that is all absent. */
const { form } = fc.letrec((tie) => {
  const scalar = fc.constantFrom(
    { shape: String, value: fc.string() },
    { shape: Number, value: fc.integer() },
    { shape: Boolean, value: fc.boolean() },
  );
  const objectOf = (fields) => ({
    shape: Object.fromEntries(fields.map(([key, { shape }]) => [key, shape])),
    value: fc.record(Object.fromEntries(fields.map(([key, { value }]) => [key, value])), {
      noNullPrototype: true,
    }),
  });
  const listOf = ({ shape, value }) => ({ shape: [shape], value: fc.array(value, { maxLength: 3 }) });
  const fields = fc.uniqueArray(
    fc.tuple(fc.constantFrom("a", "b", "c d", "é", "length", "constructor"), tie("field")),
    {
      selector: ([key]) => key,
      minLength: 1,
      maxLength: 3,
    },
  );
  const row = fields.map((list) => objectOf([...list, ["id", { shape: Number, value: fc.nat() }]]));
  return {
    form: fields.map(objectOf),
    field: fc.oneof({ maxDepth: 3 }, scalar, scalar.map(listOf), tie("form"), row.map(listOf)),
  };
});

/** Runs of fields. Those of one run keep their order, as the values of one name must. */
function write(value, name: string, pick, isItem = false) {
  const below = (key) => (name ? pick([`${name}.${key}`, `${name}[${key}]`]) : `${key}`);
  if (typeof value === "boolean") {
    const word = pick(value ? ["on", "TRUE", "1", "yes"] : ["off", "false", "0", "No", ""]);
    return isItem
      ? [[[name, word]]]
      : pick([
          value
            ? [
                [
                  [name, "0"],
                  [name, word],
                ],
              ]
            : [],
          [[[name, word]]],
        ]);
  }
  if (typeof value !== "object") return [[[name, `${value}`]]];
  if (!Array.isArray(value))
    return Object.entries(value).flatMap(([key, each]) => write(each, below(key), pick));
  if (typeof value[0] !== "object" && pick([true, false]))
    return [value.flatMap((item) => write(item, pick([name, `${name}[]`]), pick, true).flat())];
  let index = -1;
  return value.flatMap((item) => {
    index += pick([1, 1, 9]);
    return write(item, below(index), pick, true);
  });
}

test("a value written out as fields, in any spelling and order, comes back", () => {
  const filled = form.chain(({ shape, value }) => fc.tuple(fc.constant(shape), value));
  fc.assert(
    fc.property(filled, fc.infiniteStream(fc.noBias(fc.nat())), ([shape, value], dice) => {
      const pick = (options) => options[dice.next().value % options.length];
      const fields = write(value, "", pick)
        .sort(() => pick([-1, 1]))
        .flat();
      assert.deepEqual(fromForm(new URLSearchParams(fields), shape), value);
    }),
    seeded,
  );
});

const key = fc.constantFrom("a", "b", "c.d", "constructor");
const word = fc.constantFrom("", " ", "0", "1", "on", "x");

/** Any shape and any body, which mostly do not fit each other. A list has two items or more, as a parser's has. */
const { objectShape, body } = fc.letrec((tie) => ({
  objectShape: fc.dictionary(key, tie("shape"), { minKeys: 1, maxKeys: 2, noNullPrototype: true }),
  shape: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(String, Number, Boolean, z.unknown(), z.array(z.string()), z.coerce.number().optional()),
    tie("objectShape"),
    tie("shape").map((item) => [item]),
    tie("shape").map(optional),
  ),
  body: fc.dictionary(key, tie("value"), { minKeys: 1, maxKeys: 4 }),
  value: fc.oneof(
    { maxDepth: 3 },
    word,
    fc.array(word, { minLength: 2, maxLength: 3 }),
    tie("body"),
    fc.array(tie("body"), { minLength: 1, maxLength: 3 }),
  ),
}));

function pairsOf(value, name: string) {
  if (typeof value === "string") return [[name, value]];
  if (Array.isArray(value) && typeof value[0] === "string") return value.map((item) => [name, item]);
  return Object.entries(value).flatMap(([part, inner]) => pairsOf(inner, `${name}[${part}]`));
}

function outcomeOf(fields, shape) {
  try {
    return { value: fromForm(fields, shape) };
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    return { message: error.message, issues: error.issues };
  }
}

/** The items of a parsed array have numbers, and the values of a repeated name have none. */
function withoutRowNumbers(outcome) {
  return "value" in outcome ? outcome : JSON.stringify(outcome).replaceAll(/\.\d+/g, "");
}

/** Whether the body has an object where the shape has `String`, `Number` or `Boolean`, under any reading of a list. */
function hasObjectForValue(value, shape): boolean {
  if (typeof value !== "object" || "~standard" in shape) return false;
  const [marker] = Object.getOwnPropertySymbols(shape);
  if (marker) return hasObjectForValue(value, shape[marker]);
  if (typeof shape === "function") return [value].flat().some((each) => typeof each === "object");
  if (Array.isArray(shape)) {
    const single = Array.isArray(value) || typeof shape[0] === "function" ? [] : [value];
    return [...single, ...Object.values(value)].some((each) => hasObjectForValue(each, shape[0]));
  }
  return Object.keys(shape).some((name) => hasObjectForValue(value[name], shape[name]));
}

test("the pairs and the parsed body of one form give the same result, or the same issues", () => {
  const seen = new Set();
  fc.assert(
    fc.property(objectShape, body, (shape, parsed) => {
      // A key at the top of a record is a whole name, so `c.d` needs brackets to stay one key.
      const asRecord = Object.fromEntries(
        Object.entries(parsed).map(([name, value]) => [`[${name}]`, value]),
      );
      const outcome = outcomeOf(new URLSearchParams(pairsOf(parsed, "")), shape);
      const parsedOutcome = outcomeOf(asRecord, shape);
      // A parsed object in the place of a value is an issue, but flat names below a value are ignored.
      fc.pre(!hasObjectForValue(parsed, shape) || "value" in parsedOutcome);
      assert.deepEqual(withoutRowNumbers(parsedOutcome), withoutRowNumbers(outcome));
      seen.add("value" in outcome);
    }),
    { ...seeded, numRuns: 2000 },
  );
  assert.equal(seen.size, 2);
});

test("numbered names and the array that multer makes of them give the same result, or the same issues", () => {
  const number = fc.constantFrom("0", "1", "2", "7");
  const item = fc.constantFrom(String, Number, Boolean, optional(String), optional(Number), z.string());
  const numberedShape = fc.oneof(
    fc.dictionary(number, item, { minKeys: 1, noNullPrototype: true }),
    item.map((each) => [each]),
    fc.constantFrom(String, Boolean, z.unknown(), z.record(z.string(), z.string())),
  );
  // An array without holes is also what a repeated name gives, and a blank among its values may stand for no item.
  const isRepeatedName = (each) => Object.keys(each).every((name, index) => name === `${index}`);
  const items = fc
    .dictionary(number, word, { minKeys: 1 })
    .filter((each) => !isRepeatedName(each) || Object.values(each).every((text) => text.trim()));
  fc.assert(
    fc.property(fc.oneof(numberedShape, numberedShape.map(optional)), items, (a, values) => {
      const pairs = new URLSearchParams(pairsOf(values, "a"));
      assert.deepEqual(outcomeOf({ a: Object.assign([], values) }, { a }), outcomeOf(pairs, { a }));
    }),
    { ...seeded, numRuns: 2000 },
  );
});
