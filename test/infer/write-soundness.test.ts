// Makes random writes, and has each compiler confirm that one that compiles keeps the data's type, and that
// one compiles if the matching assignment does.
import fc from "fast-check";
import { entries, get, insert, PathError, remove, set } from "keytrail";
import { describe, expect, test } from "vitest";
import { compile, versions } from "../../tools/compilers.js";
import {
  chooseSteps,
  dotPath,
  isContainer,
  lineOf,
  picker,
  SEED,
  spell,
  typeOf,
  withSource,
} from "./cases.js";
import { type Model, model, RECURSIVE } from "./models.js";

const TYPES = 120;
const WRITES_FOR_EACH = 8;

const containersIn = (data) => get(data, "**").filter(isContainer);

/** The data after a write. Nothing if it is refused, or creates a parent, which holds only the written key. */
function after(data, write): unknown[] {
  try {
    const probe = structuredClone(data);
    const before = new Set(containersIn(probe));
    if (containersIn(write(probe, 0)).some((node) => !before.has(node))) return [];
    return [write(structuredClone(data))];
  } catch (error) {
    if (error instanceof PathError) return [];
    throw error;
  }
}

/** The assignment that does the same, where there is one and the compiler checks it soundly. */
function assignment(text: string, steps, data: string, value: string): string | undefined {
  const isPlain = steps.every((step) => typeof step !== "object" && step !== "length" && !(step < 0));
  // It lets any member's value into a union, and any item's into a tuple with a leading rest.
  if (!isPlain || /Map<|Set<|\[\.\.\./.test(text) || / \| (?!null\)|undefined\))/.test(text))
    return undefined;
  return `${data}${steps.map((step) => `[${JSON.stringify(step)}]`).join("!")} = ${value};`;
}

/** Ways to pass the path: as it is, with a variable as a filter's value, or recorded and in a union. */
function argumentsFor(path, data: string): string[] {
  const literal = JSON.stringify(path);
  const template = `\`${literal.slice(1, -1).replace(/(\[\w+=)\w+]/, `$1\${of<string>()}]`)}\``;
  const union = `of<boolean>() ? pathOf<typeof ${data}>().$at(${literal}) : of<string>()`;
  return template.includes("${") && typeof path === "string" ? [template] : [literal, literal, union];
}

function casesFor({ text, value }: Model, id: number) {
  const samples = fc.sample(value, { seed: SEED + id, numRuns: 4 });
  const pick = picker(id);
  const data = `data${id}`;
  const writes = Array.from({ length: WRITES_FOR_EACH }, () => {
    const steps = chooseSteps(pick(samples), pick);
    const path = spell(steps, pick);
    if (pick([0, 0, 0, 1])) {
      const results = samples.flatMap((sample) => after(sample, (target) => remove(target, path)));
      return { call: `remove(${data}, ${pick(argumentsFor(path, data))});`, data, results };
    }
    const found = samples.flatMap((sample) => entries(sample, path).map(([, each]) => each));
    const lists = found.filter(Array.isArray);
    if (lists.length > 0 && pick([0, 1, 1])) {
      const [item, index] = [pick([...lists.flat(), ...lists.flat(), "on"]), pick([0, undefined])];
      const results = samples.flatMap((sample) =>
        after(sample, (target, given = item) => insert(target, path, given, index)),
      );
      return {
        call: `insert(${data}, ${JSON.stringify(path)}, of<${typeOf(item)}>(), ${index});`,
        data,
        results,
      };
    }
    const next = pick([...found, ...found, 1, "on", null, undefined]);
    const results = samples.flatMap((sample) =>
      after(sample, (target, given = next) => set(target, path, given)),
    );
    const argument = `of<${typeOf(next)}>()`;
    // Brackets and quotes say which kind of parent to create, as the types ask.
    const explicit = dotPath(steps, (spellings) => spellings[Number(spellings[0][0] === ".")]);
    return {
      call: `set(${data}, ${JSON.stringify(path)}, ${argument});`,
      data,
      results,
      assigned: assignment(text, steps, data, argument),
      explicit: `set(${data}, ${JSON.stringify(explicit)}, ${argument});`,
    };
  });
  return { declaration: `declare const ${data}: ${text};`, writes };
}

/** Few of the models have an array that is no tuple, which an insert needs. */
const inLists = model.map(({ text, value }) => ({
  text: `{ a: ${text}[]; b?: (number[] | ${text}[])[] }`,
  value: fc.record({ a: fc.array(value, { maxLength: 2 }), b: fc.constant([[1]]) }),
}));

const cases = [
  ...fc.sample(model, { seed: SEED, numRuns: TYPES }),
  ...fc.sample(inLists, { seed: SEED, numRuns: 40 }),
].map(casesFor);
const lines = [
  'import { insert, pathOf, remove, set } from "keytrail";',
  RECURSIVE,
  "declare function of<T>(): T;",
  "declare function fits<Wanted, _Actual extends Wanted>(): void;",
];
const add = (line: string) => lines.push(line) - 1;
const checks = cases.flatMap(({ declaration, writes }) => {
  add(declaration);
  return writes.map(({ call, data, results, assigned, explicit }) => ({
    call: add(call),
    fits: results.length ? add(`fits<typeof ${data}, ${results.map(typeOf).join(" | ")}>();`) : undefined,
    // A block of its own, so that the assignment narrows nothing after it.
    assigned: assigned && add(`() => { ${assigned} };`),
    explicit: assigned && add(explicit),
  }));
});

describe.each(versions)("TypeScript %s", (version) => {
  test("takes a write only if the data still fits, and takes what an assignment would", () => {
    const { errors } = compile(version, { "main.ts": lines.join("\n") });
    const failed = new Set(errors.map(lineOf));
    // A new key on an object whose keys are all optional fits it, though the compiler suspects a slip.
    const unfit = new Set(errors.filter((error) => !error.includes("no properties in common")).map(lineOf));
    const compiled = checks.filter(({ call, fits }) => fits && !failed.has(call));
    const assignable = checks.filter(({ assigned }) => assigned && !failed.has(assigned));
    const faults = [
      ...compiled.filter(({ fits }) => unfit.has(fits)).map(({ call }) => `(${call + 1},) is unsound`),
      ...assignable
        .filter(({ explicit }) => failed.has(explicit))
        .map(({ explicit }) => `(${explicit + 1},) is refused`),
    ];
    expect(faults.map((fault) => withSource(lines, fault))).toEqual([]);
    expect(
      errors.filter((error) => !/TS2(32[2-9]|34[45]|54[02]|559|7\d\d)|TS7053|TS2493|TS2339/.test(error)),
    ).toEqual([]);
    expect(compiled.length).toBeGreaterThan(200);
    expect(compiled.filter(({ call }) => lines[call].startsWith("insert(")).length).toBeGreaterThan(5);
    expect(assignable.length).toBeGreaterThan(40);
    expect(checks.filter(({ fits }) => failed.has(fits)).length).toBeGreaterThan(100);
  });
});
