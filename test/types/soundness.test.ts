// Runs random paths on random values, then has each compiler confirm that every result fits its type.
import fc from "fast-check";
import { at, formatPath, get } from "keytrail";
import { expect, test } from "vitest";
import { compile, versions } from "../../tools/compilers.js";
import { type Model, model, RECURSIVE } from "./models.js";

const SEED = Number(process.env.SEED ?? 20_260_101);
const TYPES = 150;
const PATHS_FOR_EACH = 8;

const [EACH, FLAT, DEEP] = [
  { dot: "*", proxy: "$each" },
  { dot: "[]", proxy: "$flat" },
  { dot: "**", proxy: "$deep" },
];

const isContainer = (node) => typeof node === "object" && node !== null && !(node instanceof Date);
const isList = (node) => Array.isArray(node) || node instanceof Set;
const valuesOf = (node) => (isList(node) || node instanceof Map ? [...node.values()] : Object.values(node));

/** Steps that lead somewhere in one value. Other values of the type then supply the misses. */
function chooseSteps(root, pick) {
  const steps = [];
  for (let node = root; isContainer(node) && (steps.length === 0 || pick([1, 1, 1, 0])); ) {
    const children = valuesOf(node);
    const keys = isList(node)
      ? children.flatMap((_, index) => [index, index - children.length])
      : node instanceof Map
        ? [...node.keys()]
        : Object.keys(node);
    const step = pick([
      ...keys,
      ...keys,
      ...keys,
      EACH,
      FLAT,
      ...(isList(node) ? ["length"] : []),
      ...(steps.includes(DEEP) ? [] : [DEEP]),
    ]);
    steps.push(step);
    if (step === EACH || (step === FLAT && isList(node))) node = pick(children);
    else if (typeof step !== "object") node = get(node, [step]);
  }
  return steps;
}

function dotPath(steps, pick) {
  const token = (step) => {
    if (typeof step === "object") return step === FLAT ? "[]" : step === EACH ? pick([".*", "[*]"]) : ".**";
    if (typeof step === "number") return pick([`.${step}`, `[${step}]`]);
    const quoted = `['${step.replace(/['\\]/g, "\\$&")}']`;
    return step === "" ? quoted : pick([quoted, `.${step.replace(/[.[\]\\*/]/g, "\\$&")}`]);
  };
  return steps.map(token).join("").replace(/^\./, "");
}

/** The steps as an argument in one of the spellings that can express them. */
function spell(steps, pick) {
  const spellings = [() => dotPath(steps, pick)];
  if (steps.every((step) => typeof step !== "object"))
    spellings.push(
      () => steps,
      () => formatPath(steps),
    );
  if (steps.every((step) => ![FLAT, DEEP, "", "*"].includes(step))) {
    const token = (step, position) =>
      step === EACH
        ? position < steps.lastIndexOf(EACH)
          ? pick([".", "*"])
          : "."
        : String(step).replaceAll("~", "~0").replaceAll("/", "~1");
    spellings.push(() => `/${steps.map(token).join("/")}`);
  }
  return pick(spellings)();
}

/** A read as source text, and as a function. */
function read(steps, data, pick) {
  if (pick([true, true, false])) {
    const path = spell(steps, pick);
    return [`get(${data}, ${JSON.stringify(path)})`, (value) => get(value, path)];
  }
  const isProperty = (step) => typeof step === "string" && step !== "constructor";
  const link = (step) =>
    step.proxy
      ? `.${step.proxy}`
      : isProperty(step)
        ? `[${JSON.stringify(step)}]`
        : `.$at(${JSON.stringify(step)})`;
  const follow = (proxy, step) =>
    step.proxy || isProperty(step) ? proxy[step.proxy ?? step] : proxy.$at(step);
  return [`at(${data})${steps.map(link).join("")}.$get()`, (value) => steps.reduce(follow, at(value)).$get()];
}

/** A value's narrowest type. Unlike a literal, it is checked with no excess-property or inference rules. */
function typeOf(value): string {
  const union = (items) => [...new Set([...items].map(typeOf))].join(" | ") || "never";
  if (value instanceof Date) return "Date";
  if (value instanceof Map) return `Map<${union(value.keys())}, ${union(value.values())}>`;
  if (value instanceof Set) return `Set<${union(value)}>`;
  if (Array.isArray(value)) return `[${value.map(typeOf).join(", ")}]`;
  if (!isContainer(value)) return JSON.stringify(value) ?? "undefined";
  return `{ ${Object.entries(value)
    .map(([key, child]) => `${JSON.stringify(key)}: ${typeOf(child)}`)
    .join("; ")} }`;
}

function casesFor({ text, value }: Model, id: number): string[] {
  const values = fc.sample(value, { seed: SEED + id, numRuns: 4 });
  const dice = fc.sample(fc.noBias(fc.nat()), { seed: SEED + id, numRuns: 500 });
  const pick = (options) => options[dice.pop() % options.length];
  const lines = [`declare const data${id}: ${text};`];
  for (let count = 0; count < PATHS_FOR_EACH; count++) {
    const steps = chooseSteps(pick(values), pick);
    const [source, run] = read(steps, `data${id}`, pick);
    lines.push(`precise(${source}).holds<${[...new Set(values.map(run).map(typeOf))].join(" | ")}>();`);
    // Where a string can be any key, nothing is a typo.
    if (!text.includes("<string,"))
      lines.push(`/* @ts-expect-error */\n${read([...steps.slice(0, -1), "typo"], `data${id}`, pick)[0]};`);
  }
  return lines;
}

const lines = [
  'import { at, get } from "keytrail";',
  RECURSIVE,
  "type IsVague<T> = unknown extends T ? true : T extends readonly (infer Item)[] ? IsVague<Item> : false;",
  'declare function precise<T>(result: T): true extends IsVague<T> ? "any or unknown" : { holds<_Actual extends T>(): void };',
  ...fc.sample(model, { seed: SEED, numRuns: TYPES }).flatMap(casesFor),
]
  .join("\n")
  .split("\n");

test("there are enough cases", () => {
  expect(lines.filter((line) => line.startsWith("precise(")).length).toBeGreaterThanOrEqual(1000);
  expect(lines.filter((line) => line.includes("typo")).length).toBeGreaterThan(400);
});

test.each(versions)("TypeScript %s confirms every result, and rejects every typo", (version) => {
  const withSource = (error: string) => {
    const line = Number(/\((\d+),/.exec(error)?.[1]);
    const data = lines.slice(0, line).findLast((text) => text.startsWith("declare const"));
    return [error, data, ...lines.slice(line - 1, line + 1)].join("\n");
  };
  expect(compile(version, { "main.ts": lines.join("\n") }).errors.map(withSource)).toEqual([]);
});
