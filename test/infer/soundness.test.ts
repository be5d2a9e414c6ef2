// Runs random paths on random values, then has each compiler confirm that every result fits its type.
import fc from "fast-check";
import { at, get, joinPath, mapIn, omit, pick } from "keytrail";
import { expect, test } from "vitest";
import { compile, versions } from "../../tools/compilers.js";
import { bracketText } from "../properties/arbitraries.js";
import { outcome } from "../properties/outcome.js";
import {
  chooseSteps,
  DEEP,
  dotPath,
  EACH,
  lineOf,
  picker,
  SEED,
  spell,
  typeOf,
  withSource,
} from "./cases.js";
import { type Model, model, RECURSIVE } from "./models.js";

const TYPES = 150;
const PATHS_FOR_EACH = 8;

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
        : `.$at(${JSON.stringify(step.dot ?? step)})`;
  const follow = (proxy, step) =>
    step.proxy || isProperty(step) ? proxy[step.proxy ?? step] : proxy.$at(step.dot ?? step);
  return [`at(${data})${steps.map(link).join("")}.$get()`, (value) => steps.reduce(follow, at(value)).$get()];
}

function casesFor({ text, value }: Model, id: number): string[] {
  const values = fc.sample(value, { seed: SEED + id, numRuns: 4 });
  const pick = picker(id);
  const lines = [`declare const data${id}: ${text};`];
  for (let count = 0; count < PATHS_FOR_EACH; count++) {
    const steps = chooseSteps(pick(values), pick);
    const [source, run] = read(steps, `data${id}`, pick);
    lines.push(`precise(${source}).holds<${[...new Set(values.map(run).map(typeOf))].join(" | ")}>();`);
    // Where a string can be any key, nothing is a typo.
    if (!/<string,|key: string/.test(text))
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
  expect(
    compile(version, { "main.ts": lines.join("\n") }).errors.map((error) => withSource(lines, error)),
  ).toEqual([]);
});

/** No literal fits a signature and a named key that disagree, so these paths all start with a wildcard. */
function besideSignature([indexed, named]: Model[], id: number): string[] {
  const values = fc.sample(fc.record({ d: indexed.value, meta: named.value }), {
    seed: SEED + id,
    numRuns: 3,
  });
  const choose = picker(id);
  const reads = [[EACH], [DEEP, EACH]].map((start) => {
    const rest = start[0] === EACH ? chooseSteps(choose(values).meta, choose) : [];
    const path = dotPath([...start, ...rest], choose);
    const actual = [...new Set(values.map((each) => typeOf(get(each, path))))].join(" | ");
    return `precise(get(data${id}, ${JSON.stringify(path)})).holds<${actual}>();`;
  });
  return [`declare const data${id}: { [key: string]: ${indexed.text} } & { meta: ${named.text} };`, ...reads];
}

test.each(versions)("TypeScript %s finds the named keys beside an index signature", (version) => {
  const pairs = fc.sample(fc.tuple(model, model), { seed: SEED, numRuns: 40 });
  const source = [...lines.slice(0, 4), ...pairs.flatMap(besideSignature)];
  const { errors } = compile(version, { "main.ts": source.join("\n") });
  expect(errors.map((error) => withSource(source, error))).toEqual([]);
});

test.runIf(versions.includes("7"))("the compiler refuses just the brackets that the parser does", () => {
  const reads = fc.sample(bracketText, { seed: SEED, numRuns: 3000 }).map((text) => {
    const path = `a[${text}]`;
    const call = `get(data, ${JSON.stringify(path)});`;
    return outcome(() => get({}, path)).code ? `// @ts-expect-error\n${call}` : call;
  });
  const source = ['import { get } from "keytrail";', "declare const data: unknown;", ...new Set(reads)].join(
    "\n",
  );
  const { errors } = compile("7", { "main.ts": source });
  expect(errors.map((error) => withSource(source.split("\n"), error))).toEqual([]);
});

/** Random lists of paths, with the results that they give for each value. A call that is refused has none. */
function reshapesFor({ text, value }: Model, id: number): string[] {
  const values = fc.sample(value, { seed: SEED + id, numRuns: 4 });
  const choose = picker(id);
  const path = () => spell(chooseSteps(choose(values), choose), choose);
  const calls = [pick, pick, pick, omit, omit, mapIn, mapIn].flatMap((reshape) => {
    const [given, more] =
      reshape === mapIn
        ? [path(), ", () => true as const"]
        : [[path(), path(), path()].slice(choose([0, 1, 2])), ""];
    const results = values
      .map((each) => outcome(() => reshape(each, given, () => true)))
      .filter(({ code }) => !code);
    if (results.length === 0) return [];
    const actual = [...new Set(results.map((result) => typeOf(result.value)))].join(" | ");
    return `precise(${reshape.name}(data${id}, ${JSON.stringify(given)}${more})).holds<${actual}>();`;
  });
  return [`declare const data${id}: ${text};`, ...calls];
}

test.each(versions)("TypeScript %s confirms every result of pick, omit and mapIn", (version) => {
  const source = [
    'import { mapIn, omit, pick } from "keytrail";',
    ...lines.slice(1, 4),
    ...fc.sample(model, { seed: SEED, numRuns: 100 }).flatMap(reshapesFor),
  ];
  const { errors } = compile(version, { "main.ts": source.join("\n") });
  // The types refuse a path that a Set, a length or the root could block, where these values happened not to.
  const refused = new Set(
    errors
      .filter((error) =>
        /PathProblem<"(This path goes through a Set|The items|The length|The path is empty)/.test(error),
      )
      .map(lineOf),
  );
  const faults = errors
    .filter((error) => !refused.has(lineOf(error)))
    // The compiler sees a `constructor` on every object, so it takes no value that lacks an optional one.
    .filter((error) => !/constructor.*\n\s*Type 'Function'|"constructor"\]?\["length"\]/.test(error));
  expect(faults.map((error) => withSource(source, error))).toEqual([]);
  expect(source.length - refused.size).toBeGreaterThan(600);
});

/** A path cut in two and joined in generic code, and lists of paths that are only strings. */
function passedOnFor({ text, value }: Model, id: number): string[] {
  const values = fc.sample(value, { seed: SEED + id, numRuns: 4 });
  const choose = picker(id);
  const typesOf = (run) => {
    const results = values.map((each) => outcome(() => run(each))).filter(({ code }) => !code);
    return [...new Set(results.map((result) => typeOf(result.value)))].join(" | ") || "never";
  };
  const joins = [1, 2, 3].flatMap(() => {
    const steps = chooseSteps(choose(values), choose);
    const keys = steps.findIndex((step) => typeof step === "object");
    const cut = choose([...steps.keys()].filter((index) => keys < 0 || index <= keys));
    const [prefix, rest] = [steps.slice(0, cut), steps.slice(cut)].map((part) => dotPath(part, choose));
    const join = `<T, const P extends string>(data: T, prefix: ValidPath<T, P, "get", Get<typeof data${id}, ${JSON.stringify(prefix)}>>) => get(data, joinPath(prefix, ${JSON.stringify(rest)}))`;
    const actual = typesOf((each) => get(each, joinPath(prefix, rest)));
    // The data may have more keys than a `Value` lists, so what these two find is sound but may be `unknown`.
    const check = steps.includes(EACH) || steps.includes(DEEP) ? "sound" : "precise";
    return `${check}((${join})(data${id}, ${JSON.stringify(prefix)})).holds<${actual}>();`;
  });
  // The compiler sees a `constructor` on every object, so it takes no value that lacks an optional one.
  const reshapes = (text.includes("constructor") ? [] : [pick, omit]).map((reshape) => {
    // A picked length leaves holes, which no array's type shows.
    const paths = [1, 2].map(() => spell(chooseSteps(choose(values), choose), choose));
    const actual = typesOf((each) =>
      reshape(
        each,
        paths.filter((path) => !`${path}`.includes("length")),
      ),
    );
    return `precise(${reshape.name}(data${id}, strings)).holds<${actual}>();`;
  });
  return [`declare const data${id}: ${text};`, ...joins, ...reshapes];
}

test.each(versions)("TypeScript %s confirms joined paths, and reshaping by plain strings", (version) => {
  const source = [
    'import { type Get, get, joinPath, omit, pick, type ValidPath } from "keytrail"; declare const strings: string[];',
    "declare function sound<T>(result: T): { holds<_Actual extends T>(): void };",
    ...lines.slice(1, 4),
    ...fc.sample(model, { seed: SEED, numRuns: 60 }).flatMap(passedOnFor),
  ];
  const { errors } = compile(version, { "main.ts": source.join("\n") });
  expect(errors.map((error) => withSource(source, error))).toEqual([]);
  expect(
    source.filter((line) => /^(precise|sound)\(/.test(line) && !line.endsWith("<never>();")).length,
  ).toBeGreaterThan(220);
});
