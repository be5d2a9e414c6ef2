// The same schemas in zod and in valibot.
import * as v from "valibot";
import { z } from "zod";

const blankToNull = (value) => (value === "" ? null : value);

const zod = {
  text: z.string(),
  mail: z.email("Not an address"),
  number: z.coerce.number(),
  nullable: z.preprocess(blankToNull, z.string().nullable()),
  maybe: (schema, fallback?) => (fallback ? schema.default(fallback) : schema.optional()),
  list: (schema, least = 0) => z.array(schema).min(least, "Pick more"),
  object: z.object,
  orNull: z.nullable,
  mapped: (schema, convert) => schema.transform(convert),
  record: (schema) => z.record(z.string(), schema),
  either: (...options) => z.union(options),
  all: z.literal("all"),
  check: (accepts) => z.custom(accepts, "Refused"),
  prepared: z.preprocess,
  short: z.array(z.string()).max(2),
  caught: (schema, fallback) => schema.catch(fallback),
  trimmed: z.preprocess((value) => value.trim(), z.string().min(1, "Required")),
};
const valibot = {
  text: v.string(),
  mail: v.pipe(v.string(), v.email("Not an address")),
  number: v.pipe(v.unknown(), v.transform(Number), v.number()),
  nullable: v.pipe(v.string(), v.transform(blankToNull)),
  maybe: v.optional,
  list: (schema, least = 0) => v.pipe(v.array(schema), v.minLength(least, "Pick more")),
  object: v.object,
  orNull: v.nullable,
  mapped: (schema, convert) => v.pipe(schema, v.transform(convert)),
  record: (schema) => v.record(v.string(), schema),
  either: (...options) => v.union(options),
  all: v.literal("all"),
  check: (accepts) => v.custom(accepts, "Refused"),
  prepared: (prepare, schema) => v.pipe(v.any(), v.transform(prepare), schema),
  short: v.pipe(v.array(v.string()), v.maxLength(2)),
  caught: v.fallback,
  trimmed: v.pipe(
    v.any(),
    v.transform((value) => value.trim()),
    v.nonEmpty("Required"),
  ),
};

export const libraries = Object.entries({ zod, valibot });
