// What 1,000 simple calls on 100 small types cost the compiler, beside as many reads by lodash's types.
import { compile } from "../../tools/compilers.js";

export interface CallContest {
  name: string;
  /** The most instantiations allowed, as a multiple of lodash's. */
  limit: number;
  /** The ten calls on one model, whose variable is named `data`. */
  calls(data: string, model: number): string[];
}

const MODELS = 100;

/** Some keys have the model's number in their name, so that the compiler cannot reuse all of its work. */
function declareModel(model: number): string {
  return `interface Model${model} {
    id${model}: number;
    name: string;
    owner?: { name: string; address: { city${model}: string; zip: number } };
    items: { sku: string; qty${model}: number; tags: string[] }[];
    settings: { theme: "a" | "b"; limits: { max${model}: number; min: number } };
  }
  declare const data${model}: Model${model};`;
}

function writableValues(model: number): Record<string, string | number> {
  return {
    [`id${model}`]: 1,
    name: "x",
    "settings.theme": "a",
    [`settings.limits.max${model}`]: 1,
    "settings.limits.min": 2,
  };
}

function readablePaths(model: number): string[] {
  const optional = ["owner.name", `owner.address.city${model}`, "owner.address.zip"];
  return [...Object.keys(writableValues(model)), ...optional, "items.0.sku", `items.0.qty${model}`];
}

function reads(data: string, model: number): string[] {
  return readablePaths(model).map((path) => `library.get(${data}, "${path}");`);
}

export const callContests: CallContest[] = [
  { name: "`get`", limit: 1, calls: reads },
  {
    name: "`get` with a fallback",
    limit: 1.1,
    calls: (data, model) => readablePaths(model).map((path) => `library.get(${data}, "${path}", null);`),
  },
  {
    name: "`set` and `setIn`",
    limit: 2.2,
    calls: (data, model) =>
      Object.entries(writableValues(model)).flatMap(([path, value]) =>
        ["set", "setIn"].map((write) => `library.${write}(${data}, "${path}", ${JSON.stringify(value)});`),
      ),
  },
];

function instantiationsOf(head: string, calls: CallContest["calls"]): number {
  const models = Array.from({ length: MODELS }, (_, model) => [
    declareModel(model),
    ...calls(`data${model}`, model),
  ]);
  const { errors, instantiations } = compile(
    "7",
    { "main.ts": [head, ...models.flat()].join("\n") },
    { lib: ["es2022"] },
  );
  if (errors.length > 0) throw new Error(errors[0]);
  return instantiations;
}

export function lodashInstantiations(): number {
  return instantiationsOf('import library from "lodash";', reads);
}

export function keytrailInstantiations({ calls }: CallContest, entry = "keytrail"): number {
  return instantiationsOf(`import * as library from "${entry}";`, calls);
}
