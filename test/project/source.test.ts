// Rules for the source as a whole, which no compiler or linter checks.
import fs from "node:fs";
import path from "node:path";
import ts from "ts5";
import { expect, test } from "vitest";
import { root } from "../../tools/packages.js";
import { sourceFiles as files, importsOf, read } from "./files.js";

/** The only files that may import each other. In each group, the types are mutually recursive. */
const CYCLES = [
  // A walk takes a filter, and a filter walks its own keys to find the value that it tests.
  ["infer/reading/filters.ts", "infer/reading/refined.ts", "infer/reading/walk-type.ts"],
  // `Picked` and `Omitted` use `AnyPart`, which applies them again to each type parameter inside the data.
  ["infer/reshaping/any-part.ts", "infer/reshaping/reshaped.ts"],
  // Rewriting a value rewrites its children, and each child is a value.
  ["infer/reshaping/inside.ts", "infer/reshaping/rewrite-type.ts"],
];

/** Each group of files that can all reach one another through their imports. */
function findCycles(): string[][] {
  const imports = new Map(files.map((file) => [file, importsOf(file)]));
  const reachable = new Map<string, Set<string>>();
  for (const file of files) {
    const found = new Set(imports.get(file));
    for (const imported of found) for (const next of imports.get(imported) ?? []) found.add(next);
    reachable.set(file, found);
  }
  const reaches = (from: string, to: string) => reachable.get(from)?.has(to);
  return files.flatMap((file) => {
    const cycle = files.filter((other) => reaches(file, other) && reaches(other, file));
    return cycle[0] === file ? [cycle] : [];
  });
}

function statementsOf(file: string) {
  return ts.createSourceFile(file, read(`src/${file}`), ts.ScriptTarget.Latest).statements;
}

function typeNamesIn(file: string): string[] {
  return statementsOf(file)
    .filter(
      (node) =>
        ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node),
    )
    .flatMap((node) => node.name?.text ?? []);
}

/** Overloads have no body, so a function with overloads counts once. */
function functionNamesIn(file: string): string[] {
  return statementsOf(file).flatMap((node) => {
    if (ts.isFunctionDeclaration(node)) return node.body ? [node.name.text] : [];
    if (!ts.isVariableStatement(node)) return [];
    return node.declarationList.declarations
      .filter(({ initializer }) => ts.isFunctionLike(initializer))
      .map(({ name }) => name.text);
  });
}

/** The files in which each name occurs. */
function filesByName(namesIn: (file: string) => string[]): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const file of files) {
    for (const name of namesIn(file)) found.set(name, [...(found.get(name) ?? []), file]);
  }
  return found;
}

test("the only import cycles are the listed ones", () => {
  expect(findCycles()).toEqual(CYCLES);
});

test.each([
  ["types", typeNamesIn, "ValidPath"],
  ["top-level functions", functionNamesIn, "get"],
  ["files", (file: string) => [path.basename(file)], "index.ts"],
])("no two %s share a name", (_kind, namesIn, known) => {
  const found = filesByName(namesIn);
  expect(found.get(known)).toHaveLength(1);
  expect([...found].filter(([, where]) => where.length > 1)).toEqual([]);
});

// The bundler renames a type `X` to `X$1` if another type, a global or an `infer X` has the same name. Users would see
// that name in hovers. The bundler can also rename the uses of the `infer X`, which changes what the type means.
test("the built declarations have no numbered name", () => {
  const numbered = new Set(read("dist/index.d.cts").match(/\w+\$\d+/g));
  expect([...numbered]).toEqual([]);
});

test("a test file in a folder of the source is named after the file that it tests", () => {
  const folders = new Set(files.map((file) => path.posix.dirname(file)));
  const tested = [...folders]
    .filter((folder) => fs.existsSync(path.join(root, "test", folder)))
    .flatMap((folder) =>
      fs
        .readdirSync(path.join(root, "test", folder))
        .filter((name) => name.endsWith(".test.ts"))
        .map((name) => path.posix.join(folder, name.replace(".test.ts", ".ts"))),
    );
  expect(tested).toContain("walk/search.ts");
  expect(tested.filter((file) => !files.includes(file))).toEqual([]);
});
