// `docs/api.md` is generated from the hover docs. It must be fresh, and every entry must be complete.
import fs from "node:fs";
import path from "node:path";
import * as keytrail from "keytrail";
import { expect, test } from "vitest";
import { createProject, root } from "../../tools/compilers.js";
import { exportsIn, sections } from "../../tools/reference/contents.js";
import { readHoverDocs } from "../../tools/reference/hover-docs.js";
import { renderEntry, renderPage } from "../../tools/reference/page.js";
import { typeNames } from "../public-types.js";

const NEVER_THROW = ["at", "pathOf", "createIndex", "optional"];

function missingParts(doc) {
  const isFunction = doc.kind === "function";
  return [
    !doc.description && "a description",
    ...doc.undocumented.map((name) => `a tag for ${name}`),
    ...[...doc.typeParameters, ...doc.parameters].map(({ name, text }) => !text && `a text for ${name}`),
    isFunction && !doc.returns && "@returns",
    isFunction && doc.throws.length === 0 && !NEVER_THROW.includes(doc.name) && "@throws",
    doc.examples.length === 0 && "@example",
    ...doc.unknownTags.map((tag) => `a known tag in place of @${tag}`),
    ...doc.members.flatMap((member) => [
      !member.description && `a description of ${member.name}`,
      ...member.undocumented.map((name) => `a tag for ${name} of ${member.name}`),
    ]),
  ].filter(Boolean);
}

function readSample(source) {
  const folder = createProject({ "sample.ts": source });
  try {
    return readHoverDocs(path.join(folder, "sample.ts"));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

const docs = readHoverDocs(path.join(root, "src/index.ts"));
const page = fs.readFileSync(path.join(root, "docs/api.md"), "utf8");

test("the page is what `npm run docs` writes", () => {
  expect(page).toBe(renderPage(docs));
});

test("every export has one entry, and a row in the table of tasks", () => {
  const names = [...Object.keys(keytrail), ...typeNames].sort();
  expect(docs.map(({ name }) => name).sort()).toEqual(names);
  expect(sections.flatMap(exportsIn).sort()).toEqual(names);
  expect(page.match(/(?<=^### ).+/gm).sort()).toEqual(names);
});

test("every hover doc has all its parts", () => {
  expect(docs.flatMap((doc) => missingParts(doc).map((part) => `${doc.name} needs ${part}`))).toEqual([]);
});

test.each([
  ["At", ["$each", "$at", "$path", "$get", "$removeIn"]],
  ["PathOf", ["$each", "$at", "$path"]],
  ["Index", ["source", "get", "refresh"]],
  ["PathError", ["code", "at", "options"]],
])("the members of %s are listed", (name, some) => {
  const { members } = docs.find((doc) => doc.name === name);
  expect(members.map((member) => member.name)).toEqual(expect.arrayContaining(some));
});

test("an entry shows the documented parameters, not those of the first overload", () => {
  const [doc] = readSample(`
    /**
     * Reads a key.
     *
     * @param key The key
     *   to read.
     * @param [fallback] The default.
     * @returns The value.
     * @throws \`missing\` if there is no value.
     * @example
     * if (ready) {
     *   read("a");
     * }
     */
    export function read(key: string, ...none: []): unknown;
    export function read(key: string, fallback: unknown): unknown;
    export function read(...input: unknown[]) {}`);
  expect(missingParts(doc)).toEqual([]);
  expect(renderEntry(doc)).toEqual([
    "### read",
    "```ts\nread(key, fallback?)\n```",
    "Reads a key.",
    "**Parameters**\n\n- `key`: The key to read.\n- `fallback` (optional): The default.",
    "**Returns**\n\nThe value.",
    "**Throws**\n\n- `missing` if there is no value.",
    '**Example**\n\n```ts\nif (ready) {\n  read("a");\n}\n```',
  ]);
});

test("a signature shows alternatives, and parameters that are declared optional", () => {
  const [doc] = readSample(`
    /**
     * @param test A function.
     * @param fields An object.
     * @param limit A number.
     */
    export function choose(test: () => boolean, limit?: number): unknown;
    export function choose(fields: object, limit?: number): unknown;
    export function choose(...input: unknown[]) {}`);
  expect(renderEntry(doc)[1]).toContain("choose(test | fields, limit?)");
});

test("a parameter that only a later overload documents is optional", () => {
  const [doc] = readSample(`
    /** Reads. */
    export function read(): unknown;
    /** @param fallback The default. */
    export function read(fallback: unknown): unknown;
    export function read(...input: unknown[]) {}`);
  expect(renderEntry(doc)[1]).toContain("read(fallback?)");
});

test("each part that a hover doc lacks is reported", () => {
  const sample = readSample(`
    export function read(key: string) {}
    /**
     * A pair.
     *
     * @typeParam Second The second item.
     * @see Tuples
     */
    export type Pair<First, Second = First> = [First, Second];`);
  expect(sample.map(missingParts)).toEqual([
    ["a description", "a tag for key", "@returns", "@throws", "@example"],
    ["a tag for First", "@example", "a known tag in place of @see"],
  ]);
});
