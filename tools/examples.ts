// What counts as an example in the manual, and how its stated results are checked.

/** The code of each TypeScript block of a page. */
export function examplesOf(markdown: string): string[] {
  return [...markdown.matchAll(/^```tsx?\n(.+?)^```/gms)].map(([, code = ""]) => code);
}

const CHECKS = `import assert from "node:assert/strict";
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
const exactly = <Wanted,>() => <Actual,>(actual: Actual, ..._wrong: Same<Wanted, Actual> extends true ? [] : [never]) => actual;
`;

/** Turns each line that ends in `// type => value`, `// => value` or `// throws code` into an assertion. */
export function withChecks(program: string): string {
  const checked = program
    .replace(/^type (\w+) = (.+); \/\/ (.+)$/gm, "type $1 = $2; true satisfies Same<$1, $3>;")
    .replace(/^(.+); \/\/ => (.+)$/gm, "assert.deepEqual($1, $2 as unknown);")
    .replace(/^(.+); \/\/ (.+) => (.+)$/gm, "assert.deepEqual(exactly<$2>()($1), $3 as unknown);")
    .replace(/^(.+); \/\/ throws (\w+)$/gm, 'assert.throws(() => $1, { name: "PathError", code: "$2" });');
  return CHECKS + checked;
}
