// The laws of writes on data that is no tree: shared objects, cycles, Map-likes and Proxies that refuse.
import assert from "node:assert/strict";
import fc from "fast-check";
import { get, insert, insertIn, remove, removeIn, set, setIn, update, updateIn } from "keytrail";
import { expect, test } from "vitest";
import { MapLike } from "../support.js";
import { seeded } from "./arbitraries.js";
import { outcome } from "./outcome.js";

class StandIn extends MapLike {
  [Symbol.toStringTag] = "Map";
}

class Folding extends Map {
  set(key, value) {
    return super.set(key === "b" ? "a" : key, value === "new" ? "NEW" : value);
  }
}

/** Each has a setter that its owner listens to. That of `b` never lets its value go. */
class Owner {
  #a: unknown;
  #b: unknown;
  get a() {
    return this.#a;
  }
  set a(value) {
    this.#a = value;
  }
  get b() {
    return this.#b;
  }
  set b(value) {
    this.#b = value ?? this.#b;
  }
}

const makers = {
  map: () => new Map(),
  "stand-in": () => new StandIn([]),
  folding: () => new Folding(),
  params: () => new URLSearchParams("a=1&b=2&a=3"),
  owner: () => new Owner(),
};

const refusing = { set: () => false, deleteProperty: () => false, defineProperty: () => false };

/** Nodes whose children are leaves, or the numbers of other nodes. The first node is the root. */
const blueprint = (...kinds: string[]) =>
  fc.array(
    fc.record({
      kind: fc.constantFrom("object", "object", "array", "map", "stand-in", ...kinds),
      children: fc.uniqueArray(
        fc.tuple(fc.constantFrom("a", "b", "c"), fc.oneof(fc.nat(4), fc.nat(4), fc.constantFrom("x", null))),
        { selector: ([key]) => key, minLength: 1 },
      ),
    }),
    { minLength: 2, maxLength: 5 },
  );

function build(plan) {
  const targets = plan.map(({ kind }) => (/array/.test(kind) ? [] : (makers[kind]?.() ?? {})));
  const nodes = targets.map((target, id) =>
    /refusing/.test(plan[id].kind) ? new Proxy(target, refusing) : target,
  );
  targets.forEach((target, id) => {
    for (const [key, child] of plan[id].children) {
      const value = typeof child === "number" ? nodes[child % nodes.length] : child;
      if (Array.isArray(target)) target[target.length + Number(key === "c")] = value;
      else if (target.append) target.append(key, "x");
      else if (target.set) target.set(key, value);
      else target[key] = value;
    }
  });
  return nodes[0];
}

/** The data as text, with its order, its holes and which objects are the same. */
function picture(node, ids = new Map()): string {
  if (typeof node !== "object" || node === null) return String(node);
  if (ids.has(node)) return `#${ids.get(node)}`;
  ids.set(node, ids.size);
  if (node instanceof Owner) return `owner(${[node.a, node.b, node.c].map((child) => picture(child, ids))})`;
  const [kind, children] = node.get ? ["map", [...node]] : [node.length ?? "object", Object.entries(node)];
  return `${kind}(${children.map(([key, child]) => `${key}:${picture(child, ids)}`)})`;
}

const token = fc.constantFrom(".a", ".b", ".0", ".-1", ".*", ".*", "[]");
const join = (tokens) => tokens.join("").replace(/^\./, "");
const tokens = fc.array(token, { minLength: 1, maxLength: 3 });
const deepPath = tokens.map((rest) => join(["**", ...rest]));
const anyPath = fc.oneof(tokens.map(join), deepPath);

const mark = (current) => (typeof current === "string" ? `${current}!` : current && [current]);
const writes = [
  ["set", (root, path) => set(root, path, "new"), (root, path) => setIn(root, path, "new")],
  ["update", (root, path) => update(root, path, mark), (root, path) => updateIn(root, path, mark)],
  ["remove", remove, removeIn],
];

test.each(writes)("a refused %s leaves no trace, and a copy never does", (_name, inPlace, copying) => {
  let refused = 0;
  fc.assert(
    fc.property(blueprint("refusing object", "refusing array"), anyPath, (plan, path) => {
      const root = build(plan);
      const before = picture(root);
      outcome(() => copying(root, path));
      assert.equal(picture(root), before);
      if (!outcome(() => inPlace(root, path)).code) return;
      refused++;
      assert.equal(picture(root), before);
    }),
    seeded,
  );
  expect(refused).toBeGreaterThan(seeded.numRuns / 10);
});

const inserts = [
  "insert",
  (root, path) => insert(root, path, "new", 1),
  (root, path) => insertIn(root, path, "new", 1),
];

test.each([...writes, inserts])(
  "a %s that throws has changed nothing, whatever holds the data",
  (_name, inPlace) => {
    let refused = 0;
    fc.assert(
      fc.property(
        blueprint("refusing object", "refusing array", "folding", "params", "owner"),
        anyPath,
        (plan, path) => {
          const root = build(plan);
          const before = picture(root);
          if (!outcome(() => inPlace(root, path)).code) return;
          refused++;
          assert.equal(picture(root), before);
        },
      ),
      { ...seeded, numRuns: 5000 },
    );
    expect(refused).toBeGreaterThan(300);
  },
);

test.each([...writes, inserts])(
  "%s through ** gives the same graph as a copy and in place",
  (name, inPlace, copying) => {
    let changed = 0;
    fc.assert(
      fc.property(blueprint(), deepPath, (plan, path) => {
        const root = build(plan);
        const [copied, written] = [
          outcome(() => copying(root, path)),
          outcome(() => inPlace(build(plan), path)),
        ];
        // Only a copy can replace the root, and only in place can an update lie on a cycle.
        fc.pre(!/^\*\*(\[])+$/.test(path) && !(name === "update" && copied.code && !written.code));
        assert.deepEqual([copied.code, picture(copied.value)], [written.code, picture(written.value)]);
        if (!copied.code && copied.value !== root) changed++;
      }),
      seeded,
    );
    expect(changed).toBeGreaterThan(name === "insert" ? 20 : seeded.numRuns / 10);
  },
);

test("after a copy through wildcards, every route reads the new value", () => {
  let read = 0;
  fc.assert(
    fc.property(blueprint(), tokens.map(join), (plan, path) => {
      const { code, value } = outcome(() => setIn(build(plan), path, "new"));
      for (const found of code ? [] : [get(value, path)].flat(3)) {
        read++;
        assert.equal(found, "new");
      }
    }),
    seeded,
  );
  expect(read).toBeGreaterThan(seeded.numRuns / 2);
});
