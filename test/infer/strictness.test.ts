// tsd runs the type tests on one compiler. This runs them on all, and with the strictest options.
import fs from "node:fs";
import path from "node:path";
import ts from "ts5";
import { describe, expect, test } from "vitest";
import { compile, olderVersions, root, versions } from "../../tools/compilers.js";

const ASSERTIONS = `
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
export declare function expectType<Wanted>(): <Actual>(actual: Actual) => Same<Wanted, Actual>;
export declare function expectAssignable<Wanted>(): (actual: Wanted) => true;
export declare function expectNotAssignable<Unwanted>(): <const Actual>(actual: Actual) => Actual extends Unwanted ? false : true;
`;

/** Turns `expectType<T>(value)`, which only tsd checks exactly, into `expectType<T>()(value) satisfies true`. */
function forAnyCompiler(text: string): string {
  const insertions: [number, string][] = [];
  const visit = (node: ts.Node) => {
    if (
      ts.isCallExpression(node) &&
      ts.isIdentifier(node.expression) &&
      node.expression.text.startsWith("expect")
    ) {
      insertions.push([node.arguments.pos, ")("], [node.end, " satisfies true"]);
    } else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("test.ts", text, ts.ScriptTarget.Latest));
  return insertions
    .reduceRight((edited, [at, extra]) => edited.slice(0, at) + extra + edited.slice(at), text)
    .replace('"tsd"', '"./assertions.js"');
}

const folder = path.join(root, "types-test");
const names = fs.readdirSync(folder).filter((name) => name.endsWith(".ts"));
const files = Object.fromEntries(
  names.map((name) => [name, forAnyCompiler(fs.readFileSync(path.join(folder, name), "utf8"))]),
);

describe.each([...olderVersions, ...versions])("TypeScript %s", (version) => {
  test.each([false, true])("passes the type tests, with the strictest options %s", (strictest) => {
    const optionalKey = `import { set } from "keytrail";
      ${strictest ? "// @ts-expect-error an optional key takes undefined just where an assignment would" : ""}
      set({} as { note?: string }, "note", undefined);`;
    const options = { noUncheckedIndexedAccess: strictest, exactOptionalPropertyTypes: strictest };
    expect(
      compile(version, { ...files, "assertions.ts": ASSERTIONS, "optional-key.ts": optionalKey }, options)
        .errors,
    ).toEqual([]);
  });
});
