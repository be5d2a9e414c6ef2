// The first argument of `fromForm`: what it may be, at run time and in the types.

import { isClassless, tagOf } from "../containers/kind.js";
import { pairsOf } from "../containers/pairs.js";
import { PathError } from "../error.js";
import { type FormField, valueField } from "./field.js";

export function fieldsOf(source: unknown): FormField[] {
  const advice = typeof source === "object" && source !== null && adviceFor(source);
  if (advice) throw new PathError("syntax", `fromForm cannot read ${advice}`, { path: "" });
  // The form as a whole is an object, even if it has no fields.
  const fields = [valueField({}, 0)];
  for (const [name, value] of pairsOf(source, "fromForm")) {
    if (typeof name !== "string" || value === undefined) continue;
    // An empty name would look as if it had been read to its end, so it is spelled with quotes.
    fields.push({ name: name || '[""]', offset: 0, depth: 0, value });
  }
  return fields;
}

/**
 * Recognises the objects that hold a form but are not one, and that would otherwise be read as an empty record.
 * It looks at their members, because frameworks have their own classes for URLs and requests.
 */
function adviceFor(source: object): string | undefined {
  const hasMethod = (name: string): boolean =>
    name in source && typeof Reflect.get(source, name) === "function";
  if (hasMethod("then")) return "a promise. Await it first";
  if (hasMethod("formData")) return "a Request or a Response. Pass `await request.formData()` instead";
  if (hasMethod("setEncoding")) return "a Node.js request. Pass its parsed `body` or `query` instead";
  // An input named `requestSubmit` would hide that method of its form, so the tag is checked as well.
  if (hasMethod("requestSubmit") || tagOf(source) === "HTMLFormElement") {
    return "a form element. Pass `new FormData(form)` instead";
  }
  const isUrl = !isClassless(source) && "searchParams" in source && "href" in source;
  return isUrl ? "a URL. Pass `url.searchParams` instead" : undefined;
}

/**
 * Any object, except those that `adviceFor` refuses. `Marker` is inferred from the member that identifies such an
 * object. A test of the whole argument would stay undecided for a type parameter, and so reject a generic caller.
 */
export type FormSource<Marker> = unknown extends Marker
  ? object
  : [Extract<Marker, ((...args: never) => unknown) | { getAll: unknown }>] extends [never]
    ?
        | object
        | { then: Marker }
        | { formData: Marker }
        | { setEncoding: Marker }
        | { requestSubmit: Marker }
        | { searchParams: Marker; href: string }
    : "Pass the fields instead: url.searchParams, await request.formData(), request.body or new FormData(form). Await a promise first";
