// The largest published types, each with a read, a write, a proxy chain and a search.

export interface Large {
  name: string;
  /** Declares the type `Data`. */
  declaration: string;
  checks: Record<"read" | "write" | "proxy" | "`**`", string>;
}

const members = Array.from(
  { length: 400 },
  (_, n) => `{ type: "t${n}"; id: number; only${n}: string; meta: { owner: { name: string }; n${n}: 1 } }`,
);

export const largeTypes: Large[] = [
  {
    name: "Octokit's `paths`",
    declaration: 'import type { paths as Data } from "@octokit/openapi-types";',
    checks: {
      read: 'get(data, ["/user", "get", "responses", 200, "content", "application/json", "login"]) satisfies string',
      write: 'setIn(data, ["/users/{username}", "get", "parameters", "path", "username"], "x")',
      proxy: 'at(data)["/users/{username}"].get.parameters.path.username.$get() satisfies string',
      "`**`": 'get(data, "**.login")',
    },
  },
  {
    name: "schema-dts `Product`",
    declaration: 'import type { Product as Data } from "schema-dts";',
    checks: {
      read: 'get(data, "offers.seller.name")',
      write: 'setIn(data, "name", "x")',
      proxy: "at(data).offers.seller.name.$get()",
      "`**`": 'get(data, "**.name")',
    },
  },
  {
    name: "`Stripe.Event`",
    declaration: 'import type Stripe from "stripe"; type Data = Stripe.Event;',
    checks: {
      read: 'get(data, "data.object.customer.email")',
      write: 'setIn(data, "request.id", "x")',
      proxy: "at(data).data.object.customer.email.$get()",
      "`**`": 'get(data, "**.email")',
    },
  },
  {
    name: "FHIR `Bundle`",
    declaration: 'import type { Bundle, FhirResource } from "fhir/r4.js"; type Data = Bundle<FhirResource>;',
    checks: {
      read: 'get(data, "entry.*.resource.subject.reference")',
      write: 'setIn(data, "entry.*.resource.meta.versionId", "1")',
      proxy: "at(data).entry.$each.resource.subject.reference.$get()",
      "`**`": 'get(data, "**.reference")',
    },
  },
  {
    name: "`WebhookEvent`",
    declaration: 'import type { WebhookEvent as Data } from "@octokit/webhooks-types";',
    checks: {
      read: 'get(data, "repository.owner.login") satisfies string | undefined',
      write: 'setIn(data, "repository.name", "x")',
      proxy: "at(data).repository.owner.login.$get() satisfies string | undefined",
      "`**`": 'get(data, "**.login")',
    },
  },
  {
    name: "A union of 400",
    declaration: `type Data = ${members.join(" | ")};`,
    checks: {
      read: 'get(data, "meta.owner.name") satisfies string',
      write: 'setIn(data, "meta.owner.name", "x")',
      proxy: "at(data).meta.owner.name.$get() satisfies string",
      "`**`": 'get(data, "**.name") satisfies string[]',
    },
  },
];

/** A program that also fails if the result is `any`, or an array of that. */
export function largeProgram({ declaration }: Large, check: string): string {
  return `import { at, get, setIn } from "keytrail";
${declaration}
declare const data: Data;
const result = ${check};
type Item<Type> = Type extends (infer Each)[] ? Each : Type;
export const isAny: 0 extends 1 & Item<typeof result> ? "any" : false = false;`;
}
