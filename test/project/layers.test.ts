// The architecture page has tables of layers. A folder imports only from its own row, or from the rows below.
import { describe, expect, test } from "vitest";
import { importsOf, read, sourceFiles } from "./files.js";

/** The rows of the table that is headed "In `heading`", from the top. A row lists folders and files. */
function rowsOf(heading: string): string[][] {
  const tables = read("docs/architecture.md").split(/\n{2,}/);
  const table = tables.find((text) => text.startsWith(`| In \`${heading}\` |`)) ?? "";
  const [_header, _rule, ...rows] = table.trim().split("\n");
  return rows.map((row) => [...row.split("|")[1].matchAll(/`(.+?)`/g)].map(([, name]) => name));
}

describe.each([
  { heading: "src/", prefix: "" },
  { heading: "infer/", prefix: "infer/" },
])("the table of $heading", ({ heading, prefix }) => {
  const rows = rowsOf(heading);
  const isInside = (file: string) => file.startsWith(prefix);
  const files = sourceFiles.filter(isInside);
  const layerOf = (file: string) => file.slice(prefix.length).replace(/\/.*/, "/");
  const rowOf = (file: string) => rows.findIndex((row) => row.includes(layerOf(file)));

  test("lists each folder and file once", () => {
    expect(files).not.toEqual([]);
    expect(rows.flat().sort()).toEqual([...new Set(files.map(layerOf))].sort());
  });

  test("has no import that points up", () => {
    const upward = files.flatMap((file) =>
      importsOf(file)
        .filter((imported) => isInside(imported) && rowOf(imported) < rowOf(file))
        .map((imported) => `${file} imports ${imported}`),
    );
    expect(upward).toEqual([]);
  });
});
