import { getAs, optional, pathOf, type Shape } from "keytrail";
import { expectType } from "tsd";
import * as v from "valibot";
import { z } from "zod";
import { type Blog, blog, of, text } from "./data.js";

const data = of<unknown>();
expectType<number | undefined>(getAs(data, "a", Number));
expectType<string | undefined>(getAs(data, "a", String, { strict: true }));
expectType<boolean[]>(getAs(data, "a", [Boolean]));
expectType<number[][]>(getAs(data, "a", [[Number]]));
expectType<(number | undefined)[]>(getAs(data, "a", [optional(Number)]));
expectType<number[] | undefined>(getAs(data, "a", optional([Number])));
expectType<{ n: number; note?: string; tags: string[] } | undefined>(
  getAs(data, "a", { n: Number, note: optional(String), tags: [String] }),
);
expectType<{ inner: { on: boolean } }[]>(getAs(data, "a", [{ inner: { on: Boolean } }]));

// The path's levels go around the shape
expectType<(number | undefined)[]>(getAs(data, "a[].n", Number));
expectType<string[][]>(getAs(blog, pathOf<Blog>().posts.$each.likes, [String]));
expectType<number | undefined>(getAs(data, of<string[]>(), Number));
expectType<unknown>(getAs(data, text, Number));

// Standard Schemas
expectType<Date | undefined>(getAs(data, "a", z.coerce.date()));
expectType<unknown>(getAs(data, "a", z.any()));
expectType<{ mail: string; kind: "a" | "b" }[]>(
  getAs(data, "a", [{ mail: z.email(), kind: v.picklist(["a", "b"]) }]),
);

// A user's own wrapper
const parse = <const Of extends Shape>(json: string, shape: Of) => getAs(JSON.parse(json), "", shape);
const readBody = <const Of extends Shape>(body: unknown, shape: Of) => getAs(body, "data", shape);
const readPage = <const Of extends Shape>(item: Of) => getAs(data, "", { total: Number, items: [item] });
expectType<number[]>(parse("", [Number]));
expectType<Date | undefined>(parse("", z.coerce.date()));
expectType<{ id: number; note?: string } | undefined>(readBody(data, { id: Number, note: optional(String) }));
expectType<{ total: number; items: { id: number }[] } | undefined>(readPage({ id: Number }));
expectType<unknown>(readBody(data, of<Shape>()));
// @ts-expect-error
parse("", Date);
// @ts-expect-error
parse("", [Number, String]);

// @ts-expect-error
getAs(data, "a", Date);
// @ts-expect-error
getAs(data, "a", [Number, String]);
// @ts-expect-error
getAs(blog, "post", Number);
