// Random types, each with its source text and a way to make values of it.
import fc from "fast-check";

export interface Model {
  text: string;
  value: fc.Arbitrary<unknown>;
}

const KEYS = [
  "a",
  "b",
  "c",
  "d",
  "0",
  "7",
  "a.b",
  "",
  "*",
  "/x",
  "q'\"",
  "[0]",
  "~1",
  "b\\",
  "length",
  "$ref",
  "constructor",
];

export const scalar = fc.constantFrom<Model>(
  { text: "number", value: fc.nat(9) },
  { text: "string", value: fc.constantFrom("", "text") },
  { text: "boolean", value: fc.boolean() },
  { text: '"on"', value: fc.constant("on") },
  { text: "Date", value: fc.constant(new Date(0)) },
);

export const RECURSIVE = "interface Tree { a: number; b?: Tree; c: Tree[] }";

const tree: Model = {
  text: "Tree",
  value: fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 2 },
      fc.record({ a: fc.nat(9), c: fc.constant([]) }),
      fc.record({ a: fc.nat(9), b: tie("tree"), c: fc.array(tie("tree"), { maxLength: 2 }) }),
    ),
  })).tree,
};

const some = (item: fc.Arbitrary<unknown>) => fc.array(item, { maxLength: 2 });

function object(fields: [string, Model, boolean][]): Model {
  // The compiler sees a `constructor` on every object, so it takes no literal that omits one.
  const optional = fields.filter(([name, , flag]) => flag && name !== "constructor").map(([name]) => name);
  const label = (name: string) => (name === "7" ? name : JSON.stringify(name));
  return {
    text: `{ ${fields.map(([name, type]) => `${label(name)}${optional.includes(name) ? "?" : ""}: ${type.text}`).join("; ")} }`,
    value: fc.record(Object.fromEntries(fields.map(([name, type]) => [name, type.value])), {
      requiredKeys: fields.map(([name]) => name).filter((name) => !optional.includes(name)),
    }),
  };
}

const PATTERN = `\`d\${string}\``;

const pairs: ((first: Model, second: Model) => Model)[] = [
  (a, b) => ({ text: `(${a.text} | ${b.text})`, value: fc.oneof(a.value, b.value) }),
  (a, b) => ({
    text: `(${b.text} | ${a.text} | null)`,
    value: fc.oneof(a.value, b.value, fc.constant(null)),
  }),
  (a, b) => ({ text: `[${a.text}, ${b.text}]`, value: fc.tuple(a.value, b.value) }),
  (a, b) => ({
    text: `[${a.text}, ${b.text}?]`,
    value: fc.oneof(fc.tuple(a.value), fc.tuple(a.value, b.value)),
  }),
  (a, b) => ({
    text: `[${a.text}, ...${b.text}[]]`,
    value: fc.tuple(a.value, some(b.value)).map(([head, rest]) => [head, ...rest]),
  }),
  (a, b) => ({
    text: `[...${a.text}[], ${b.text}]`,
    value: fc.tuple(some(a.value), b.value).map(([rest, last]) => [...rest, last]),
  }),
  (a, b) => ({
    text: `{ a: ${a.text}; [key: string]: ${a.text} | ${b.text} }`,
    value: fc.record({ a: a.value, d: b.value }, { requiredKeys: ["a"] }),
  }),
  (a) => ({ text: `(${a.text} | null)`, value: fc.option(a.value) }),
  (a) => ({ text: `(${a.text} | undefined)`, value: fc.option(a.value, { nil: undefined }) }),
  (a) => ({ text: `${a.text}[]`, value: some(a.value) }),
  (a) => ({ text: `(readonly ${a.text}[])`, value: some(a.value) }),
  (a) => ({ text: `Set<${a.text}>`, value: some(a.value).map((items) => new Set(items)) }),
  ...[
    [`[key: ${PATTERN}]`, ["d", "d7"]],
    [`readonly [key: ${PATTERN}]`, ["d", "d7"]],
    ["readonly [key: string]", ["a", "7"]],
    ["readonly a?", ["a"]],
  ].map(([signature, keys]) => (a) => ({
    text: `{ ${signature}: ${a.text} }`,
    value: some(fc.tuple(fc.constantFrom(...keys), a.value)).map(Object.fromEntries),
  })),
  ...[
    ["string", ["a", "7", "a.b"]],
    ["number", [0, 7]],
  ].flatMap(([keyType, keys]) => {
    const entries = (a: Model) => some(fc.tuple(fc.constantFrom(...keys), a.value));
    return [
      (a) => ({ text: `Record<${keyType}, ${a.text}>`, value: entries(a).map(Object.fromEntries) }),
      (a) => ({ text: `Map<${keyType}, ${a.text}>`, value: entries(a).map((list) => new Map(list)) }),
    ];
  }),
];

export const model: fc.Arbitrary<Model> = fc.letrec<{ any: Model; container: Model; root: Model }>((tie) => ({
  any: fc.oneof({ maxDepth: 3 }, scalar, tie("container"), tie("container")),
  container: fc.oneof(
    { weight: 4, arbitrary: tie("root") },
    {
      weight: 6,
      arbitrary: fc
        .tuple(fc.constantFrom(...pairs), tie("any"), tie("any"))
        .map(([make, a, b]) => make(a, b)),
    },
    { weight: 1, arbitrary: fc.constant(tree) },
  ),
  root: fc
    .uniqueArray(fc.tuple(fc.constantFrom(...KEYS), tie("any"), fc.boolean()), {
      minLength: 1,
      maxLength: 3,
      selector: ([name]) => name,
    })
    .map(object),
})).root;
