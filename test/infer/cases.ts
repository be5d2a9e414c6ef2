// What the generated cases share: random paths into a value, their spellings, and the type of a result.
import fc from "fast-check";
import { entries, formatPath, get } from "keytrail";

export const SEED = Number(process.env.SEED ?? 20_260_101);

/** Picks from lists, the same way for the same `id`. */
export function picker(id: number) {
  const dice = fc.sample(fc.noBias(fc.nat()), { seed: SEED + id, numRuns: 1000 });
  return (options) => options[dice.pop() % options.length];
}

export const EACH = { dot: "*", proxy: "$each" };
const FLAT = { dot: "[]", proxy: "$flat" };
export const DEEP = { dot: "**", proxy: "$deep" };

export const isContainer = (node) => typeof node === "object" && node !== null && !(node instanceof Date);
const isList = (node) => Array.isArray(node) || node instanceof Set;
const valuesOf = (node) => (isList(node) || node instanceof Map ? [...node.values()] : Object.values(node));

const inBrackets = (text: string) => ({ dot: `[${text}]`, isChoice: true });
const SLICES = ["1:", ":1", "-1:"].map(inBrackets);

/** The keys by which a filter can reach a value in this item, each with that value. Some of the keys hold a `*`. */
function testable(item, depth = 0) {
  if (!isContainer(item)) return typeof item === "object" ? [] : [[[], item]];
  if (depth === 3) return [];
  return entries(item, "*").flatMap(([key, child]) =>
    testable(child, depth + 1).flatMap(([keys, value]) =>
      (/^\w+$/.test(key) ? [key, "*"] : ["*"]).map((name) => [[name, ...keys], value]),
    ),
  );
}

/** A filter that this item passes, or none if it has nothing to compare. A list of values also draws on its siblings. */
function filtersFor(item, siblings, pick) {
  const tested = testable(item).filter(([, value]) => value !== undefined);
  if (tested.length === 0) return [];
  const [keys, value] = pick(tested);
  const path = keys.join(".");
  const operator = pick(typeof value === "boolean" ? ["="] : ["=", "=", ">="]);
  const others = siblings
    .flatMap((sibling) => [get(sibling, path)].flat(keys.filter((key) => key === "*").length))
    .filter((other) => other === null || typeof other !== "object");
  const values = operator === "=" && pick([0, 1]) ? [pick([value, ...others]), value] : [value];
  const list = values.map((each) => (each === "" ? "''" : String(each ?? null))).join("|");
  return [{ ...inBrackets(`${path}${operator}${list}`), item: [item] }];
}

/** Steps that lead somewhere in one value. Other values of the type then supply the misses. */
export function chooseSteps(root, pick) {
  const steps = [];
  for (let node = root; isContainer(node) && (steps.length === 0 || pick([1, 1, 1, 0])); ) {
    const children = valuesOf(node);
    const keys = isList(node)
      ? children.flatMap((_, index) => [index, index - children.length])
      : node instanceof Map
        ? [...node.keys()]
        : Object.keys(node);
    // After a filter, another tests the same item, even a list.
    const items = steps.at(-1) === DEEP || (isList(node) && !steps.at(-1)?.item) ? children : [node];
    const step = pick([
      ...keys,
      ...keys,
      ...keys,
      EACH,
      FLAT,
      ...(isList(node) ? ["length", pick(SLICES)] : []),
      ...filtersFor(pick(items), items, pick),
      ...(steps.includes(DEEP) ? [] : [DEEP]),
    ]);
    steps.push(step);
    if (step?.item) node = step.item[0];
    else if (step === EACH || ((step === FLAT || SLICES.includes(step)) && isList(node)))
      node = pick(children);
    else if (typeof step !== "object") node = get(node, [step]);
  }
  return steps;
}

export function dotPath(steps, pick) {
  const token = (step) => {
    if (step.isChoice) return step.dot;
    if (typeof step === "object") return step === FLAT ? "[]" : step === EACH ? pick([".*", "[*]"]) : ".**";
    if (typeof step === "number") return pick([`.${step}`, `[${step}]`]);
    const quoted = `['${step.replace(/['\\]/g, "\\$&")}']`;
    return step === "" ? quoted : pick([quoted, `.${step.replace(/[.[\]\\*/]/g, "\\$&")}`]);
  };
  return steps.map(token).join("").replace(/^\./, "");
}

/** The steps as an argument in one of the spellings that can express them. */
export function spell(steps, pick) {
  const spellings = [() => dotPath(steps, pick)];
  if (steps.every((step) => typeof step !== "object"))
    spellings.push(
      () => steps,
      () => formatPath(steps),
    );
  if (steps.every((step) => ![FLAT, DEEP, "", "*"].includes(step) && !step.dot?.startsWith("["))) {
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

/** A value's narrowest type. Unlike a literal, it is checked with no excess-property or inference rules. */
export function typeOf(value): string {
  const union = (items) => [...new Set([...items].map(typeOf))].join(" | ") || "never";
  if (value instanceof Date) return "Date";
  if (value instanceof Map) return `Map<${union(value.keys())}, ${union(value.values())}>`;
  if (value instanceof Set) return `Set<${union(value)}>`;
  if (Array.isArray(value)) return `[${Array.from(value, typeOf).join(", ")}]`;
  if (!isContainer(value)) return JSON.stringify(value) ?? "undefined";
  return `{ ${Object.entries(value)
    .map(([key, child]) => `${JSON.stringify(key)}: ${typeOf(child)}`)
    .join("; ")} }`;
}

/** The line of a compiler's error, counted from 0. */
export const lineOf = (error: string) => Number(/\((\d+),/.exec(error)?.[1]) - 1;

/** An error with its line, and the declaration of the data before it. */
export function withSource(lines: string[], error: string): string {
  const line = lineOf(error);
  const data = lines.slice(0, line + 1).findLast((text) => text.startsWith("declare const"));
  return [error, data, ...lines.slice(line, line + 2)].join("\n");
}
