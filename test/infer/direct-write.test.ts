// The shortcut in `direct-write.ts` is a second way to one answer. Wherever it answers, the full check must agree.
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, olderVersions, root, versions } from "../../tools/compilers.js";
import { SEED, withSource } from "./cases.js";
import { RECURSIVE } from "./models.js";

/** A type, and the keys of some paths into it. */
interface Drawn {
  text: string;
  paths: (string | number)[][];
}

const leaf = fc.constantFrom<Drawn>(
  ...[
    "number",
    '"a" | "b"',
    "boolean",
    "string | undefined",
    "undefined",
    "null",
    "never",
    "any",
    "unknown",
  ].map((text) => ({ text, paths: [[]] })),
  { text: "Tree", paths: [[], ["b", "a"], ["c", 0, "b", "a"]] },
  { text: "Account", paths: [["id"], ["total"], ["name"]] },
  { text: "Date", paths: [[], ["getTime"]] },
);

const below = (key: string | number, { paths }: Drawn) => [[key], ...paths.map((keys) => [key, ...keys])];

const KEYS = ["a", "b", "a", "b", "0", "1", "length", "constructor", "__proto__"];
const MODIFIERS = [
  ["", ""],
  ["", ""],
  ["", "?"],
  ["readonly ", ""],
  ["readonly ", "?"],
];

const WRAPPERS: ((inner: Drawn, other: Drawn) => Drawn)[] = [
  (a) => ({ text: `(${a.text})[]`, paths: [...below(0, a), ...below(1, a), ["0"], ["length"]] }),
  (a) => ({ text: `readonly (${a.text})[]`, paths: below(0, a) }),
  (a) => ({ ...a, text: `(${a.text}) | null` }),
  (a) => ({ ...a, text: `Readonly<${a.text}>` }),
  (a) => ({ text: `Record<string, ${a.text}>`, paths: below("a", a) }),
  (a) => ({ text: `Map<string, ${a.text}>`, paths: below("a", a) }),
  (a) => ({ text: `Set<${a.text}>`, paths: below(0, a) }),
  (a, b) => ({ text: `[${a.text}, ${b.text}]`, paths: below(0, a) }),
  (a, b) => ({ text: `(${a.text}) | (${b.text})`, paths: [...a.paths, ...b.paths] }),
  (a, b) => ({ text: `(${a.text}) & (${b.text})`, paths: [...a.paths, ...b.paths] }),
  // One member is a subtype of the other, so the union fits each member's keys.
  (a) => ({ text: `{ a: ${a.text} } | { readonly a: ${a.text}; more: 1 }`, paths: below("a", a) }),
  (a) => ({ text: `{ a: ${a.text} } | { readonly a: ${a.text} }`, paths: below("a", a) }),
];

const { object } = fc.letrec<Record<"any" | "object" | "wrapped", Drawn>>((tie) => ({
  any: fc.oneof({ maxDepth: 3 }, leaf, leaf, tie("object"), tie("object"), tie("wrapped")),
  wrapped: fc.tuple(fc.constantFrom(...WRAPPERS), tie("any"), tie("any")).map(([wrap, a, b]) => wrap(a, b)),
  object: fc
    .uniqueArray(fc.tuple(fc.constantFrom(...KEYS), fc.constantFrom(...MODIFIERS), tie("any")), {
      minLength: 1,
      maxLength: 3,
      selector: ([key]) => key,
    })
    .map((fields) => ({
      text: `{ ${fields.map(([key, [before, after], type]) => `${before}"${key}"${after}: ${type.text}`).join("; ")} }`,
      paths: fields.flatMap(([key, , type]) => below(key, type)),
    })),
}));

const PRELUDE = `import type { Direct, IsValid, WriteValue } from "./internals.cjs";
${RECURSIVE}
declare class Account { readonly id: number; get total(): number; get name(): string; set name(text: string); }
type Same<A, B> = [A, B] extends [B, A] ? true : false;
type UsesByFullCheck<Data, Path, Use = "set" | "setIn"> = Use extends "set" | "setIn" ? (IsValid<Data, Path, Use> extends true ? Use : never) : never;
type Compared<Data, Path, Short extends unknown[] = Direct<Data, Path>> = [Short[1]] extends [never] ? "no answer"
  : Same<Short[0], WriteValue<Data, Path>> | Same<Short[1], UsesByFullCheck<Data, Path>> extends true ? "agrees" : "differs";
declare function compared<Data, Path>(): Compared<Data, Path>;`;

const lines = [
  ...PRELUDE.split("\n"),
  ...fc.sample(object, { seed: SEED, numRuns: 150 }).flatMap(({ text, paths }, id) => {
    const spellings = paths.slice(0, 12).flatMap((keys) => [JSON.stringify(keys), `"${keys.join(".")}"`]);
    return [
      `declare const data${id}: ${text};`,
      // An answer is an error, which says whether the two agree.
      ...[...new Set(spellings)].map(
        (path) => `compared<typeof data${id}, ${path}>() satisfies "no answer";`,
      ),
    ];
  }),
];

const internals = `${fs.readFileSync(path.join(root, "dist/index.d.cts"), "utf8")}\nexport type { Direct, IsValid };`;

test.each([...olderVersions, ...versions])("TypeScript %s gets one answer from both", (version) => {
  const files = { "internals.d.cts": internals, "main.ts": lines.join("\n") };
  const { errors } = compile(version, files, { exactOptionalPropertyTypes: version === "7" });
  const others = errors.filter((error) => !error.includes(`Type '"agrees"'`));
  expect(others.map((error) => withSource(lines, error))).toEqual([]);
  expect(errors.length).toBeGreaterThan(200);
});
