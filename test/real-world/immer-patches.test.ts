import assert from "node:assert/strict";
import fc from "fast-check";
import { enableMapSet, enablePatches, nothing, produceWithPatches } from "immer";
import { patchIn, toPointer } from "keytrail";
import { expect, test } from "vitest";
import { failure } from "../support.js";

enablePatches();
enableMapSet();

const withPointers = (patches) => patches.map((patch) => ({ ...patch, path: toPointer(patch.path) }));

function checkBothWays(before, recipe) {
  const [after, patches, inverse] = produceWithPatches(before, recipe);
  assert.deepEqual(patchIn(before, withPointers(patches)), after);
  assert.deepEqual(patchIn(after, withPointers(inverse)), before);
  return patches;
}

test("applies and undoes patches that replace, store or remove undefined", () => {
  const patches = checkBothWays({ error: undefined, user: "Ada", stale: undefined }, (draft) => {
    draft.error = "failed";
    draft.user = undefined;
    draft.selected = undefined;
    delete draft.stale;
  });
  expect(patches.map(({ op }) => op).sort()).toEqual(["add", "remove", "replace", "replace"]);
});

test("applies a patch that replaces the whole state with undefined", () =>
  expect(checkBothWays({ a: 1 }, () => nothing)).toEqual([{ op: "replace", path: [], value: undefined }]));

test("says how to convert a path that is still an array", () => {
  const [, patches] = produceWithPatches({ a: 1 }, () => ({ a: 2 }));
  expect(failure(() => patchIn({ a: 1 }, patches)).message).toContain("toPointer");
});

test("applies and undoes any changes to objects, arrays and Maps", () => {
  const key = fc.constantFrom("a", "0", "-1", "*", "a.b", "~/", "");
  const { state } = fc.letrec((tie) => ({
    state: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(undefined, null, 1),
      tie("list"),
      tie("object"),
      tie("map"),
    ),
    list: fc.array(tie("state"), { maxLength: 3 }),
    object: fc.dictionary(key, tie("state"), { maxKeys: 3, noNullPrototype: true }),
    map: tie("object").map((fields) => new Map(Object.entries(fields))),
  }));
  const change = fc.record({
    way: fc.array(fc.nat(), { maxLength: 3 }),
    key,
    value: state,
    removes: fc.boolean(),
  });

  function applyChange(draft, { way, key, value, removes }) {
    let node = draft;
    for (const turn of way) {
      const children = node instanceof Map ? [...node.values()] : Object.values(node);
      const containers = children.filter((child) => typeof child === "object" && child !== null);
      node = containers[turn % containers.length] ?? node;
    }
    if (Array.isArray(node))
      node.splice(way.length % 2, Number(removes), ...(removes ? [] : [structuredClone(value)]));
    else if (node instanceof Map && removes) node.delete(key);
    else if (node instanceof Map) node.set(key, structuredClone(value));
    else if (removes) delete node[key];
    else node[key] = structuredClone(value);
  }

  const law = fc.property(state, state, fc.array(change, { maxLength: 4 }), (a, b, changes) => {
    checkBothWays({ a, b }, (draft) => {
      for (const each of changes) applyChange(draft, each);
    });
  });
  fc.assert(law, { seed: 1, numRuns: 1000 });
});
