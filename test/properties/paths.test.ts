import assert from "node:assert/strict";
import { createRequire } from "node:module";
import fc from "fast-check";
import {
  at,
  createIndex,
  entries,
  formatPath,
  fromPointer,
  get,
  getAs,
  getOrThrow,
  has,
  pathOf,
  remove,
  removeIn,
  set,
  setIn,
  toPointer,
  update,
  updateIn,
} from "keytrail";
import lodash from "lodash";
import { expect, test } from "vitest";
import { anyKey, data, keys, path, pathLike, seeded } from "./arbitraries.js";
import { outcome } from "./outcome.js";

test("the string, array and recorded spellings agree", () => {
  fc.assert(
    fc.property(data, keys, (root, where) => {
      const recorded = where.reduce(
        (proxy, key) => (typeof key === "number" ? proxy[key] : proxy.$at([key])),
        pathOf(),
      );
      const text = formatPath(where);
      for (const spelling of [text, recorded, recorded.$path])
        assert.equal(get(root, spelling), get(root, where));
      assert.equal(at(root).$at(text).$get(), get(root, where));
      assert.deepEqual(
        outcome(() => setIn(root, recorded, 1)),
        outcome(() => setIn(root, text, 1)),
      );
    }),
    seeded,
  );
});

test("the dot and slash spellings agree", () => {
  fc.assert(
    fc.property(data, fc.array(fc.constantFrom("a", "b", "0", "-1", "*"), { maxLength: 4 }), (root, tokens) =>
      assert.deepEqual(get(root, `/${tokens.join("/").replaceAll("*", ".")}`), get(root, tokens.join("."))),
    ),
    seeded,
  );
});

test("get gives back each of entries", () => {
  let found = 0;
  fc.assert(
    fc.property(data, path, (root, where) => {
      for (const [concrete, value] of entries(root, where)) {
        found++;
        assert.equal(get(root, concrete), value);
      }
    }),
    seeded,
  );
  expect(found).toBeGreaterThan(seeded.numRuns / 5);
});

test("any key survives formatPath and a pointer", () => {
  fc.assert(
    fc.property(fc.array(anyKey, { maxLength: 3 }), (names) => {
      const root = names.reduceRight((inner, name) => Object.fromEntries([[name, inner]]), "end");
      assert.equal(get(root, formatPath(names)), "end");
      assert.deepEqual(fromPointer(toPointer(formatPath(names))), names);
    }),
    seeded,
  );
});

const operations = [
  ...[get, getOrThrow, has, entries, remove, removeIn],
  ...[set, setIn, update, updateIn].map((write) => (root, where) => write(root, where, () => 1)),
  (root, where) => getAs(root, where, [String]),
  (root, where) => at(root).$at(where).$set(1),
  (root, where) => createIndex(root).set(where, 1),
  (_root, where) => toPointer(where),
];

test("any string gives a result or a PathError", () => {
  const codes = new Set();
  fc.assert(
    fc.property(data, fc.oneof(pathLike, pathLike, anyKey), (root, text) => {
      for (const operation of operations)
        codes.add(outcome(() => operation(structuredClone(root), text)).code);
      outcome(() => fromPointer(text));
    }),
    seeded,
  );
  expect(codes).toEqual(new Set([undefined, "syntax", "missing", "blocked", "unsafe", "shape"]));
});

test("no operation, in any spelling, changes a prototype or a function", () => {
  class Box {
    method() {}
  }
  Box.prototype.shared = { x: 0 };
  const watched = [Object, Array, Function, Map, Box].flatMap((maker) => [maker, maker.prototype]);
  watched.push(Box.prototype.shared, Box.prototype.method, Object.prototype.toString);
  const snapshot = () =>
    watched.map((object) => [
      Object.getPrototypeOf(object),
      ...Reflect.ownKeys(object).flatMap((name) => [
        name,
        Object.getOwnPropertyDescriptor(object, name).value,
      ]),
    ]);
  const before = snapshot();
  const token = fc.constantFrom(
    "box",
    "list",
    "json",
    "maker",
    "__proto__",
    "constructor",
    "prototype",
    "toString",
    "method",
    "shared",
    "x",
    "*",
    "**",
  );
  fc.assert(
    fc.property(
      fc.array(token, { minLength: 1, maxLength: 4 }),
      fc.constantFrom(...operations),
      (tokens, operation) => {
        const recorded = tokens.reduce((proxy, name) => proxy.$at([name]), pathOf());
        for (const where of [
          tokens.join("."),
          `/${tokens.join("/")}`,
          tokens,
          recorded,
          tokens.map((name) => [name]),
        ]) {
          const root = {
            box: new Box(),
            list: [],
            json: JSON.parse('{"__proto__":{"x":0}}'),
            maker: Box,
            prototype: Box.prototype,
          };
          const { json } = root;
          outcome(() => operation(root, where));
          assert.equal(Object.getPrototypeOf(json), Object.prototype);
        }
        assert.deepEqual(snapshot(), before);
      },
    ),
    seeded,
  );
});

test("plain paths over real webhook payloads read as with lodash", () => {
  const payloads = createRequire(import.meta.url)("@octokit/webhooks-examples").flatMap(
    ({ examples }) => examples,
  );
  fc.assert(
    fc.property(
      fc.nat(payloads.length - 1),
      fc.array(fc.nat(), { minLength: 1, maxLength: 6 }),
      (which, picks) => {
        const names = [];
        for (const pick of picks) {
          const node = names.length ? lodash.get(payloads[which], names) : payloads[which];
          const options = lodash.isObject(node) ? Object.keys(node).filter((name) => /^\w+$/.test(name)) : [];
          names.push(options[pick % (options.length + 1)] ?? "absent");
          assert.equal(get(payloads[which], names.join(".")), lodash.get(payloads[which], names.join(".")));
        }
      },
    ),
    seeded,
  );
});
