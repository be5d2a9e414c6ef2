// Every function, with every way in which its data and its path can be generic.

/** How the data is generic: type parameters, the data's type, and a path to a `string[]` named `tags`. */
export const DATA: Record<string, [parameters: string, type: string, path: string]> = {
  concrete: ["T", "Row", "tags"],
  "any T": ["T", "T", "tags"],
  "T extends an object": ["T extends Row", "T", "tags"],
  "T extends a record": ["T extends Record<string, string[]>", "T", "tags"],
  "T extends a list": ["T extends Row[]", "T", "0.tags"],
  "T or undefined": ["T extends Row", "T | undefined", "tags"],
  "T and more": ["T", "T & Row", "tags"],
  "Readonly<T>": ["T extends Row", "Readonly<T>", "tags"],
  "T[K]": ["T extends { row: Row }", 'T["row"]', "tags"],
  "beside a T": ["T", "{ data: T; tags?: string[] }", "tags"],
  "at a T": ["T extends string[]", "{ tags?: T; n: 1 }", "tags"],
  "through a T": ["T extends Row", "{ data: T; n: 1 }", "data.tags"],
  "through T[]": ["T extends Row", "T[]", "*.tags"],
  "a record of T": ["T extends Row", "Record<string, T>", "a.tags"],
  "a Map of T": ["T extends Row", "Map<string, T>", "a.tags"],
  "a conditional type": ["T", "Part<T>", "tags"],
  "a tree of T": ["T", "Tree<T>", "**.tags"],
};

/** How the path arrives: more type parameters, its declaration, and the argument. */
const PATHS: Record<string, (type: string, path: string, use: string) => [string, string, string]> = {
  literal: (_type, path) => ["", "", `"${path}"`],
  string: () => ["", "path: string", "path"],
  keys: () => ["", "path: (string | number)[]", "path"],
  "string or keys": () => ["", "path: string | string[]", "path"],
  "a union": (_type, path) => [
    "",
    `path: "${path}" | ${path.includes("*") ? `"${path.replace(".tags", "['tags']")}"` : JSON.stringify(path.split("."))}`,
    "path",
  ],
  "a bare ValidPath": (type, _path, use) => [
    "const P extends string",
    `path: ValidPath<${type}, P, "${use}">`,
    "path",
  ],
  ValidPath: (type, _path, use) => [
    "const P extends string",
    `path: ValidPath<${type}, P, "${use}", string[] | undefined>`,
    "path",
  ],
  joined: (type, _path, use) => [
    "const P extends string",
    `path: ValidPath<${type}, P, "${use === "get" ? use : "set"}", Row>`,
    'k.joinPath(path, "tags")',
  ],
  PathRef: (type) => ["", `path: PathRef<${type}, string[] | undefined, string[]>`, "path"],
  PathsTo: (type) => ["", `path: PathsTo<${type}, string[] | undefined>`, "path"],
  "a bare P": () => ["P extends string", "path: P", "path"],
  "a generic key": (type) => [
    `K extends keyof (${type.replace(" | undefined", "")}) & string`,
    "key: K",
    "[key]",
  ],
  "a template": (type) => ["const P extends string", `path: ValidPath<${type}, P>`, `\`\${path}.tags\``],
  "a key in a template": (_type, path) => ['K extends "gs"', "key: K", `\`${path.slice(0, -2)}\${key}\``],
  "a bad key in a template": (_type, path) => [
    'K extends "gs" | "x"',
    "key: K",
    `\`${path.slice(0, -2)}\${key}\``,
  ],
};

/** The use that each call asks for, and its source. A write takes a list of tags, or makes one from a tag. */
const CALLS: Record<string, [use: string, call: (path: string, tag: string) => string]> = {
  get: ["get", (path) => `k.get(data, ${path})`],
  getOr: ["get", (path) => `k.get(data, ${path}, null)`],
  getOrThrow: ["get", (path) => `k.getOrThrow(data, ${path})`],
  has: ["get", (path) => `k.has(data, ${path})`],
  first: ["get", (path) => `k.first(data, ${path})`],
  entries: ["get", (path) => `k.entries(data, ${path})`],
  getAs: ["get", (path) => `k.getAs(data, ${path}, [String])`],
  set: ["set", (path, tag) => `k.set(data, ${path}, [${tag}])`],
  updateIn: ["setIn", (path, tag) => `k.updateIn(data, ${path}, () => [${tag}])`],
  insertIn: ["setIn", (path, tag) => `k.insertIn(data, ${path}, ${tag})`],
  remove: ["remove", (path) => `k.remove(data, ${path})`],
  removeIn: ["removeIn", (path) => `k.removeIn(data, ${path})`],
  pick: ["get", (path) => `k.pick(data, [${path}])`],
  omit: ["get", (path) => `k.omit(data, [${path}])`],
  mapIn: ["setIn", (path) => `k.mapIn(data, ${path}, String)`],
  wrapper: ["get", (path) => `wrapper(data, ${path})`],
  $get: ["get", (path) => `k.at(data).$at(${path}).$get()`],
  $getOr: ["get", (path) => `k.at(data).$at(${path}).$get(null)`],
  $getOrThrow: ["get", (path) => `k.at(data).$at(${path}).$getOrThrow()`],
  $entries: ["get", (path) => `k.at(data).$at(${path}).$entries()`],
  $set: ["set", (path, tag) => `k.at(data).$at(${path}).$set([${tag}])`],
  $updateIn: ["setIn", (path, tag) => `k.at(data).$at(${path}).$updateIn(() => [${tag}])`],
  $remove: ["remove", (path) => `k.at(data).$at(${path}).$remove()`],
  $removeIn: ["removeIn", (path) => `k.at(data).$at(${path}).$removeIn()`],
};

/** The paths that `$at` takes. After any other path, a method of the proxy could only add a second error. */
const TAKEN_BY_AT = [
  "literal",
  "string",
  "keys",
  "string or keys",
  "a union",
  "a bare ValidPath",
  "ValidPath",
  "joined",
];

export const PRELUDE = `import * as k from "keytrail"; import type { PathRef, PathsTo, ValidPath } from "keytrail";
export interface Row { id: number; tags?: string[] }
export interface Tree<T> { value: T; tags?: string[]; children: Tree<T>[] }
export type Part<T> = T extends object ? Partial<T> : Record<string, never>;
interface Unrelated { unrelated: true }
type UnrelatedResult = Unrelated | [string, Unrelated][] | Unrelated[] | null | undefined;
declare const unrelated: Unrelated;
declare function wrapper<T, const P extends string | readonly (string | number)[] | PathRef<T, unknown, never>>(data: T, path: ValidPath<T, P>): k.Get<T, P>;`;

export interface GenericCall {
  path: string;
  call: string;
  source: string;
  /** The same call, with its result assigned to an unrelated type. */
  wrongResult: string;
  /** The same call with a value of an unrelated type, if the call takes a value. */
  wrongValue: string | undefined;
}

export function callsOn(data: string): GenericCall[] {
  const [parameter, type, literal] = DATA[data];
  // A list of paths cannot be made through a type parameter.
  const paths = Object.keys(PATHS).filter(
    (path) => path !== "PathsTo" || /^T($|\[".| [|&])|^Row|^Readonly/.test(type),
  );
  return paths
    .flatMap((path) => Object.keys(CALLS).map((call) => ({ path, call })))
    .filter(({ path, call }) => !call.startsWith("$") || TAKEN_BY_AT.includes(path))
    .map(({ path, call }, id) => {
      const [use, write] = CALLS[call];
      const [more, declared, argument] = PATHS[path](type, literal, use);
      const head = `<${parameter}, ${more}>(data: ${type}, ${declared})`;
      const [right, wrong] = [write(argument, '"a"'), write(argument, "unrelated")];
      return {
        path,
        call,
        source: `export const call${id} = ${head} => ${right};`,
        wrongResult: `(${head}: UnrelatedResult => ${right});`,
        wrongValue: right === wrong ? undefined : `(${head} => ${wrong});`,
      };
    });
}
