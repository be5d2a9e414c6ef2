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

/** Each of these paths passes an optional key or an index. */
function nestedValues(model: number): Record<string, string | number> {
  return {
    "owner.name": "x",
    [`owner.address.city${model}`]: "x",
    "owner.address.zip": 1,
    "items.0.sku": "x",
    [`items.0.qty${model}`]: 2,
  };
}

function readablePaths(model: number): string[] {
  return [...Object.keys(writableValues(model)), ...Object.keys(nestedValues(model))];
}

/** Calls each function with each path. `spell` gives the source of the path and the value. */
function writes(
  functions: string[],
  valuesOf: (model: number) => Record<string, string | number>,
  spell: (path: string, value: string) => string,
): CallContest["calls"] {
  return (data, model) =>
    Object.entries(valuesOf(model)).flatMap(([path, value]) =>
      functions.map((write) => `library.${write}(${data}, ${spell(path, JSON.stringify(value))});`),
    );
}

const withValue = (path: string, value: string): string => `"${path}", ${value}`;
const withCallback = (path: string, value: string): string => `"${path}", () => ${value}`;
const withKeys = (path: string, value: string): string => `${JSON.stringify(path.split("."))}, ${value}`;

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
  { name: "`set` and `setIn`", limit: 1, calls: writes(["set", "setIn"], writableValues, withValue) },
  {
    name: "`set` and `setIn` below an optional key or an index",
    limit: 1.25,
    calls: writes(["set", "setIn"], nestedValues, withValue),
  },
  {
    name: "`set` and `setIn` with an array of keys",
    limit: 1.1,
    calls: writes(["set", "setIn"], writableValues, withKeys),
  },
  {
    name: "`update` and `updateIn`",
    limit: 1.1,
    calls: writes(["update", "updateIn"], writableValues, withCallback),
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
