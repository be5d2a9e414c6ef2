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
  "a tree of T": ["T", "Tree<T>", "**.tags"],
};

/** How the path arrives: more type parameters, its declaration, and the argument. */
export const PATHS: Record<string, (type: string, path: string, use: string) => [string, string, string]> = {
  literal: (_type, path) => ["", "", `"${path}"`],
  string: () => ["", "path: string", "path"],
  keys: () => ["", "path: (string | number)[]", "path"],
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
  "a generic key": (type) => [`K extends keyof (${type}) & string`, "key: K", "[key]"],
  "a template": (type) => ["const P extends string", `path: ValidPath<${type}, P>`, `\`\${path}.tags\``],
};

/** The use that each asks for, and its call. */
export const CALLS: Record<string, [use: string, call: (path: string) => string]> = {
  get: ["get", (path) => `k.get(data, ${path})`],
  "get or": ["get", (path) => `k.get(data, ${path}, null)`],
  getOrThrow: ["get", (path) => `k.getOrThrow(data, ${path})`],
  has: ["get", (path) => `k.has(data, ${path})`],
  first: ["get", (path) => `k.first(data, ${path})`],
  entries: ["get", (path) => `k.entries(data, ${path})`],
  getAs: ["get", (path) => `k.getAs(data, ${path}, [String])`],
  set: ["set", (path) => `k.set(data, ${path}, ["a"])`],
  updateIn: ["setIn", (path) => `k.updateIn(data, ${path}, () => ["a"])`],
  insertIn: ["setIn", (path) => `k.insertIn(data, ${path}, "a")`],
  remove: ["remove", (path) => `k.remove(data, ${path})`],
  removeIn: ["removeIn", (path) => `k.removeIn(data, ${path})`],
  pick: ["get", (path) => `k.pick(data, [${path}])`],
  omit: ["get", (path) => `k.omit(data, [${path}])`],
  mapIn: ["setIn", (path) => `k.mapIn(data, ${path}, String)`],
  "a wrapper": ["get", (path) => `wrapper(data, ${path})`],
};

export const PRELUDE = `import * as k from "keytrail"; import type { PathRef, PathsTo, ValidPath } from "keytrail";
export interface Row { id: number; tags?: string[] }
export interface Tree<T> { value: T; tags?: string[]; children: Tree<T>[] }
declare function wrapper<T, const P extends string | readonly (string | number)[] | PathRef<T, unknown, never>>(data: T, path: ValidPath<T, P>): k.Get<T, P>;`;

export interface GenericCall {
  path: string;
  call: string;
  source: string;
}

export function callsOn(data: string): GenericCall[] {
  const [parameter, type, literal] = DATA[data];
  return (
    Object.entries(PATHS)
      // A list of paths cannot be made through a type parameter.
      .filter(([path]) => path !== "PathsTo" || /^T($|\[".| [|&])|^Row|^Readonly/.test(type))
      .flatMap(([path, arrive]) =>
        Object.entries(CALLS).map(([call, [use, write]]) => {
          const [more, declared, argument] = arrive(type, literal, use);
          return {
            path,
            call,
            source: `<${parameter}, ${more}>(data: ${type}, ${declared}) => ${write(argument)}`,
          };
        }),
      )
      .map((each, id) => ({ ...each, source: `export const call${id} = ${each.source};` }))
  );
}
