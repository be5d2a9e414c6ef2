// The guide names many files and commands, and a rename would otherwise leave it wrong in silence.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { root } from "../../tools/packages.js";
import { read } from "./files.js";

const guide = read("CONTRIBUTING.md");

test("every file that the guide names exists", () => {
  const named = guide.match(/[\w./-]+\/[\w.-]+\.(ts|md)\b/g);
  const exists = (file: string) => ["", "src"].some((base) => fs.existsSync(path.join(root, base, file)));
  expect(named).toContain("src/index.ts");
  expect(named.filter((file) => !exists(file))).toEqual([]);
});

test("the table of commands lists the scripts of package.json", () => {
  const listed = guide.match(/(?<=^\| `npm (run )?)[\w:]+(?=`)/gm);
  // npm runs `prepare` by itself.
  expect([...listed, "prepare"].sort()).toEqual(Object.keys(JSON.parse(read("package.json")).scripts).sort());
});
