// `src/infer/nodes/unions.ts` rests on undocumented behaviour of the compiler. This checks it on every version.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { compile, olderVersions, root, versions } from "../../tools/compilers.js";

const unionOf = (size: number) => Array.from({ length: size }, (_, index) => index).join(" | ");

const answers = [
  [`HasOver9<${unionOf(1)}>`, false],
  [`HasOver9<${unionOf(9)}>`, false],
  [`HasOver9<${unionOf(10)}>`, true],
  [`HasOver65<${unionOf(65)}>`, false],
  [`HasOver65<${unionOf(66)}>`, true],
  ["Identical<{ a: 1 } | 2, 2 | { a: 1 }>", true],
  ["Identical<{ a: 1 }, { a: 1; b?: 2 }>", false],
  ["Identical<AllOf<((value: 1 | 2) => void) | ((value: 2 | 3) => void)>, 2>", true],
];

const files = {
  "unions.ts": fs.readFileSync(path.join(root, "src/infer/nodes/unions.ts"), "utf8"),
  "main.ts": [
    'import type { AllOf, HasOver9, HasOver65, Identical } from "./unions.js";',
    "declare function of<Type>(): Type;",
    ...answers.map(
      ([question, answer]) => `of<${question}>() satisfies ${answer}; ${answer} satisfies ${question};`,
    ),
  ].join("\n"),
};

test.each([...olderVersions, ...versions])("TypeScript %s counts and compares unions", (version) => {
  expect(compile(version, files, { lib: ["es2022"] }).errors).toEqual([]);
});
