// Random unions of paths: those that a user writes, and those that `Paths` lists.
import fc from "fast-check";
import { get } from "keytrail";
import { expect, test } from "vitest";
import { compile, versions } from "../../tools/compilers.js";
import { chooseSteps, dotPath, EACH, lineOf, picker, SEED, typeOf, withSource } from "./cases.js";
import { type Model, model, RECURSIVE, scalar } from "./models.js";

const PRELUDE = [
  'import { get, type Paths } from "keytrail";',
  RECURSIVE,
  "declare function of<T>(): T;",
  "declare function sound<T>(result: T): { holds<_Actual extends T>(): void };",
];

/** Rows with two optional columns, so that a fallback is used and may fit only one of them. */
const table = fc.tuple(model, scalar).map(([first, second]) => ({
  text: `{ a?: ${first.text}; b?: ${second.text} }[]`,
  value: fc.array(fc.record({ a: first.value, b: second.value }, { requiredKeys: [] }), {
    minLength: 1,
    maxLength: 3,
  }),
}));

function readsWithFallback({ text, value }: Model, id: number): string[] {
  const values = fc.sample(value, { seed: SEED + id, numRuns: 4 });
  const pick = picker(id);
  const reads = [1, 2, 3].map(() => {
    const paths = [dotPath(chooseSteps(pick(values), pick), pick), dotPath([pick([EACH, 0]), "b"], pick)];
    const fallback = pick([1, "on", true]);
    const results = values.flatMap((each) => paths.map((path) => typeOf(get(each, path, fallback))));
    const union = paths.map((path) => JSON.stringify(path)).join(" | ");
    return `sound(get(data${id}, of<${union}>(), ${JSON.stringify(fallback)})).holds<${[...new Set(results)].join(" | ")}>();`;
  });
  return [`declare const data${id}: ${text};`, ...reads];
}

test.each(versions)("TypeScript %s confirms a read by a union of paths, with a fallback", (version) => {
  const lines = [...PRELUDE, ...fc.sample(table, { seed: SEED, numRuns: 60 }).flatMap(readsWithFallback)];
  const { errors } = compile(version, { "main.ts": lines.join("\n") });
  expect(errors.map((error) => withSource(lines, error))).toEqual([]);
});

/** Tuples with a rest element, whose fixed positions hold something else. */
const headed = fc
  .tuple(model, fc.oneof(scalar, model), fc.constantFrom("", "?"))
  .map(([head, rest, mark]) => ({
    text: `[${head.text}${mark}, ...${rest.text}[]]`,
    value: fc.tuple(head.value, rest.value),
  }))
  // `Paths` takes any text below a string key.
  .filter(({ text }) => !/<string,|key: |Tree/.test(text));

/** Paths that were found at one index, and are tried at the rest element's index too. */
function listedPaths({ text, value }: Model, id: number): string[] {
  const [items] = fc.sample(value, { seed: SEED + id, numRuns: 1 });
  const pick = picker(id);
  const tries = items.flatMap((item) => {
    const keys = chooseSteps(item, pick).filter((step) => /^[a-d]$/.test(step));
    const path = JSON.stringify([1, ...keys.slice(0, 1)].join("."));
    return [`${path} satisfies Paths<typeof data${id}, 2>;`, `get(data${id}, ${path});`];
  });
  return [`declare const data${id}: ${text};`, ...tries];
}

test.each(versions)("TypeScript %s lists a path into a tuple only if get takes it", (version) => {
  const lines = [...PRELUDE, ...fc.sample(headed, { seed: SEED, numRuns: 80 }).flatMap(listedPaths)];
  const failed = new Set(compile(version, { "main.ts": lines.join("\n") }).errors.map(lineOf));
  const reads = [...lines.keys()].filter((line) => lines[line].startsWith("get("));
  const disagreeing = reads.filter((line) => failed.has(line) !== failed.has(line - 1));
  expect(disagreeing.map((line) => withSource(lines, `(${line},)`))).toEqual([]);
  expect(reads.filter((line) => failed.has(line)).length).toBeGreaterThan(10);
});
