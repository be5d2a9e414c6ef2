import {
  at,
  createIndex,
  entries,
  first,
  get,
  getAs,
  getOrThrow,
  has,
  insert,
  insertIn,
  joinPath,
  mapIn,
  omit,
  pathOf,
  pick,
  remove,
  removeIn,
  set,
  setIn,
  update,
  updateIn,
  type ValidPath,
  where,
} from "keytrail";
import { expectType } from "tsd";

declare const db: unique symbol;
declare const note: unique symbol;
declare const id: unique symbol;
declare const other: unique symbol;
declare const anySymbol: symbol;
declare const keys: PropertyKey[];

interface Database {
  port: number;
  hosts: string[];
}

interface Config {
  name: string;
  [db]: Database;
  [note]?: string;
  readonly [id]: number;
}

declare const config: Config;

// Reading
expectType<number>(get(config, [db, "port"]));
expectType<string | undefined>(get(config, [note]));
expectType<string | null>(get(config, [note], null));
expectType<string>(getOrThrow(config, [note]));
expectType<boolean>(has(config, [note]));
expectType<number | undefined>(first([config], [where({ name: "a" }), db, "port"]));
expectType<[path: string, value: number][]>(entries(config, [db, "port"]));
expectType<string | undefined>(getAs(config, [db, "port"], String));
expectType<number>(createIndex(config).get([db, "port"]));
expectType<number | undefined>(get(config as Config | { name: string } | null, [id]));
expectType<unknown>(get(config as unknown, [db, "port"]));
expectType<string[]>(get(config, "*"));
expectType<string[]>(get([config], [where({ [id]: 1 }), "name"]));
// @ts-expect-error the type has no such symbol
get(config, [other]);
// @ts-expect-error the steps after a symbol are checked too
get(config, [db, "prot"]);
// @ts-expect-error an array has no symbol keys
get(config, [db, "hosts", Symbol.iterator]);
// @ts-expect-error an id is a number
get([config], [where({ [id]: "1" })]);

// A well-known symbol is found only as an own key
declare const tagged: { [Symbol.toStringTag]: string };
expectType<string | undefined>(get(tagged, [Symbol.toStringTag]));
expectType<1 | undefined>(get({} as Record<symbol, 1>, [Symbol.toStringTag]));
// @ts-expect-error the record has only string keys
get({} as Record<string, 1>, [Symbol.toStringTag]);

// Writing
expectType<Config>(set(config, [db, "port"], 2));
expectType<Config>(updateIn(config, [db, "port"], (port) => port + 1));
update(config, [note], (text) => text ?? "");
insert(config, [db, "hosts"], "b");
insertIn(config, [db, "hosts"], "b");
setIn(config, [id], 2);
remove(config, [note]);
// @ts-expect-error a port is a number
setIn(config, [db, "port"], "2");
// @ts-expect-error a host is a string
insert(config, [db, "hosts"], 1);
// @ts-expect-error the key is readonly
set(config, [id], 2);
// @ts-expect-error the key is required
removeIn(config, [db]);

// A symbol that is known only at run time
declare const registry: Record<symbol, Database>;
expectType<number | undefined>(get(registry, [db, "port"]));
expectType<number | undefined>(get(registry, [anySymbol, "port"]));
expectType<Database | string | number | undefined>(get(config, [anySymbol]));
expectType<unknown>(get(config, keys));
expectType<1 | undefined>(get({} as Record<PropertyKey, 1>, [anySymbol as PropertyKey]));
remove(registry, [anySymbol]);
// @ts-expect-error the value must fit every symbol key
setIn(config, [anySymbol], "a");
// @ts-expect-error the record has only string keys
get({} as Record<string, number>, [anySymbol]);

// A union of keys
declare const either: typeof id | "name";
expectType<string | number>(get(config, [either]));
expectType<{ name?: string; readonly [id]?: number }>(pick(config, [[either]]));
// @ts-expect-error the value must fit both keys
setIn(config, [either], 1);

// Maps
declare const map: Map<symbol, Database>;
expectType<number | undefined>(get(map, [db, "port"]));
expectType<1 | undefined>(get(new Map<typeof db, 1>(), [anySymbol]));
expectType<1 | undefined>(get(new Map<unknown, 1>(), [db]));
set(map, [db], { port: 1, hosts: [] });
expectType<Map<symbol, { port: number }>>(pick(map, [[db, "port"]]));
// @ts-expect-error the Map has only string keys
get(new Map<string, 1>(), [db]);
// @ts-expect-error the Map has another symbol as its key
get(new Map<typeof db, 1>(), [other]);
// @ts-expect-error the Map is readonly
set(map as ReadonlyMap<symbol, Database>, [db], { port: 1, hosts: [] });
// @ts-expect-error a write cannot create a Map
set({} as { map?: Map<symbol, 1> }, ["map", db], 1);

// Reshaping
expectType<{ name: string; [db]: { port: number } }>(pick(config, ["name", [db, "port"]]));
expectType<{ name: string }>(pick(config, ["*"]));
expectType<{ name: string; [db]: { port: number } }>(omit(config, [[db, "hosts"], [note], [id]]));
expectType<{ [db]: Database; [note]?: string; readonly [id]: number }>(omit(config, ["*"]));
expectType<string>(mapIn(config, [db, "port"], String)[db].port);
expectType<number | undefined>(omit(config, [[anySymbol]])[id]);

// Proxies and wrappers
expectType<number>(at(config).$at(db).port.$get());
expectType<number>(get(config, pathOf<Config>().$at([db, "port"])));
expectType<number>(get({ config }, joinPath(pathOf<{ config: Config }>().config, [db, "port"])));
expectType<never>(pathOf<Config>().$at(db).$path);
at(config).$at(note).$remove();
// @ts-expect-error the type has no such symbol
at(config).$at(other);

const doubled = <Data, const Path extends readonly PropertyKey[]>(
  data: Data,
  path: ValidPath<Data, Path, "get", number>,
) => get(data, path) * 2;
doubled(config, [db, "port"]);
// @ts-expect-error the path must read a number
doubled(config, [db, "hosts"]);

export const portOf = <Data extends Config>(data: Data): number => get(data, [db, "port"]);
