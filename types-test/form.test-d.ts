import { fromForm, getAs, optional, type PathError, type Shape } from "keytrail";
import { expectType } from "tsd";
import * as v from "valibot";
import { z } from "zod";
import { of } from "./data.js";

const shape = { q: String };
type Result = { q: string };

// What counts as a form
interface Body {
  prefs: { news: string };
}
expectType<Result>(fromForm(of<FormData>(), shape));
expectType<Result>(fromForm(of<URLSearchParams>(), shape));
expectType<Result>(fromForm(of<Body | FormData>(), shape));
expectType<Result>(fromForm(of<Iterable<readonly [string, File]>>(), shape));
expectType<Result>(fromForm(of<Record<string, unknown>>(), shape));
expectType<Result>(fromForm(of<ReturnType<typeof JSON.parse>>(), shape));
expectType<Result>(fromForm(of<{ then: string; formData: string[] }>(), shape));
expectType<Result>(fromForm({ href: "a", searchParams: { q: "b" }, other: 1 }, shape));
expectType<Result>(fromForm<typeof shape>(of<FormData>(), shape));
expectType<Result>(fromForm(of<Parameters<typeof fromForm>[0]>(), shape));
export const generic = <Fields extends object>(fields: Fields): Result => fromForm(fields, shape);
export const record = <Value>(fields: Record<string, Value>): Result => fromForm(fields, shape);

// @ts-expect-error
fromForm(of<URL>(), shape);
// @ts-expect-error
fromForm(of<URL | FormData>(), shape);
// @ts-expect-error
fromForm(of<Request>(), shape);
// @ts-expect-error
fromForm(of<Response>(), shape);
// @ts-expect-error
fromForm(of<Request>().formData(), shape);
// @ts-expect-error
fromForm(of<HTMLFormElement>(), shape);
// @ts-expect-error
fromForm(of<FormData | undefined>(), shape);

// Schemas
const SignUp = z.object({
  age: z.coerce.number().default(18),
  site: z.url().optional(),
  roles: z.array(z.string()),
});
expectType<{ age: number; roles: string[]; site?: string }>(fromForm(of<FormData>(), SignUp.shape));
expectType<{ tags: string[] }>(fromForm(of<FormData>(), v.object({ tags: v.array(v.string()) }).entries));
expectType<{ rows: ({ n: number } | undefined)[] }>(
  fromForm(of<FormData>(), { rows: [optional({ n: Number })] }),
);

expectType<readonly { readonly at: string; readonly message: string }[]>(of<PathError>().issues);

// A user's own wrapper
const submit = <const Of extends Shape>(form: FormData, fields: Of) => fromForm(form, fields);
const submitWithToken = <const Of extends Record<string, Shape>>(form: FormData, fields: Of) =>
  fromForm(form, { token: String, fields });
expectType<{ n: number; tags: string[]; on: boolean; day?: Date }>(
  submit(of<FormData>(), { n: Number, tags: [String], on: Boolean, day: optional(z.coerce.date()) }),
);
expectType<{ age: number; roles: string[]; site?: string }>(submit(of<FormData>(), SignUp.shape));
expectType<{ n: number }[]>(submit(of<FormData>(), [{ n: Number }]));
expectType<{ token: string; fields: { n: number } }>(submitWithToken(of<FormData>(), { n: Number }));
// @ts-expect-error
submit(of<FormData>(), { day: Date });

// A shape that holds a type parameter is checked by its constraint
export const withSchema = <S extends z.ZodType<string>>(schema: S) => [
  fromForm(of<FormData>(), { a: schema, b: [schema], c: optional(schema) }),
  getAs(of<unknown>(), "a", { a: schema, b: [schema], c: optional(schema) }),
];
export const withAnyShape = <S extends Parameters<typeof fromForm>[1]>(any: S) => [
  fromForm(of<FormData>(), any),
  getAs(of<unknown>(), "a", any),
];
// @ts-expect-error
export const unconstrained = <S>(any: S) => fromForm(of<FormData>(), any);
// @ts-expect-error
export const unconstrainedRead = <S>(any: S) => getAs(of<unknown>(), "a", { a: any });
// @ts-expect-error
optional(5);
// @ts-expect-error
fromForm(of<FormData>(), { a: [] });
