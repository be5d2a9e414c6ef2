// Run by `long-paths.test.ts`, in a process of its own. Each path below finds the number 1, and nothing else.
import * as keytrail from "keytrail";

const { first, get, has } = keytrail;

class Box {
  constructor(inner) {
    this.a = inner;
  }
}

const nest = (wrap, depth = 1000, end = 1) => Array.from({ length: depth }).reduce(wrap, end);
const inArray = (inner) => [inner];
const inObject = (inner) => ({ a: inner });
const stars = (count) => Array(count).fill("*").join(".");
const keys = Array(1000).fill("a");

const cases = {
  keys: [() => nest(inObject), keys.join(".")],
  "the array form": [() => nest(inObject), keys],
  indexes: [() => nest(inArray), "[-1]".repeat(1000)],
  "* in arrays": [() => nest(inArray), stars(1000)],
  "* in objects": [() => nest(inObject), stars(1000)],
  "* in Maps": [() => nest((inner) => new Map([["a", inner]])), stars(1000)],
  "* in instances": [() => nest((inner) => new Box(inner)), stars(1000)],
  slashes: [() => nest(inArray), `${"/*".repeat(999)}/.`],
  "[]": [() => nest(inArray), "[]".repeat(1000)],
  "[] on one value": [() => ({ a: 1 }), `a${"[]".repeat(999)}`],
  slices: [() => nest(inArray), "[0:1]".repeat(1000)],
  "filters in a row": [() => ({ a: [1] }), `a${"[>0]".repeat(999)}`],
  "filters and keys": [() => nest((inner) => [{ on: true, a: inner }], 500), "[on=true].a".repeat(500)],
  where: [
    () => nest((inner) => [{ a: inner }], 500),
    keys.map((key, at) => (at % 2 ? key : keytrail.where(Boolean))),
  ],
  "** first": [() => ({ z: nest(inArray, 998) }), `**.z.${stars(998)}`],
  "** last": [() => nest(inArray, 999, { z: 1 }), `${stars(998)}.**.z`],
};

const only = (result) => [result].flat(Infinity).join();
const isChanged = (data, path) => first(data, path) === 2;
const hasItem = (data) => get(data, "**[=7]").length === 1;

const checks = {
  get: (data, path) => only(get(data, path)) === "1",
  getOrThrow: (data, path) => only(keytrail.getOrThrow(data, path)) === "1",
  getAs: (data, path) => only(keytrail.getAs(data, path, String)) === "1",
  has,
  entries: (data, path) => keytrail.entries(data, path).length === 1,
  set: (data, path) => isChanged(keytrail.set(data, path, 2), path),
  setIn: (data, path) => isChanged(keytrail.setIn(data, path, 2), path),
  update: (data, path) =>
    isChanged(
      keytrail.update(data, path, (n) => n + 1),
      path,
    ),
  updateIn: (data, path) =>
    isChanged(
      keytrail.updateIn(data, path, (n) => n + 1),
      path,
    ),
  mapIn: (data, path) =>
    isChanged(
      keytrail.mapIn(data, path, (n) => n + 1),
      path,
    ),
  remove: (data, path) => !has(keytrail.remove(data, path), path),
  removeIn: (data, path) => !has(keytrail.removeIn(data, path), path),
  omit: (data, path) => !has(keytrail.omit(data, [path, overlapping(path)]), path),
  // `pick` takes no `**`.
  pick: (data, path) =>
    path.includes("**") || only(get(keytrail.pick(data, [path, overlapping(path)]), "**[=1]")) === "1",
  insert: (data, path) => inserts(keytrail.insert, data, path),
  insertIn: (data, path) => inserts(keytrail.insertIn, data, path),
};

/** A second path that selects the same children as the first, so that the two are merged at every step. */
function overlapping(path) {
  return typeof path === "string" ? path.replace(/(?<!\*)\*(?!\*)/g, "a") : path;
}

/** Puts a list where the number is. A path that would go on into that list is tried on the number, and refused. */
function inserts(insert, data, path) {
  const isOnItems = path[0] === "a" && path[1] === "[";
  if (!isOnItems) return hasItem(insert(keytrail.setIn(data, path, [1]), path, 7));
  try {
    insert(data, path, 7);
    return false;
  } catch (error) {
    return error.code === "blocked";
  }
}

const failed = [];
let passed = 0;
for (const [name, check] of Object.entries(checks)) {
  for (const [kind, [create, path]] of Object.entries(cases)) {
    try {
      if (check(create(), path)) passed++;
      else failed.push(`${name}, ${kind}: wrong result`);
    } catch (error) {
      failed.push(`${name}, ${kind}: ${error.name}`);
    }
  }
}
console.log(JSON.stringify({ passed, failed }));
