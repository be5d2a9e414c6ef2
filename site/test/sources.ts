// The Markdown that the site is built from. The tests compare with it, so that they need not repeat its text.
import fs from "node:fs";
import path from "node:path";
import { examplesOf } from "../../tools/examples.js";
import { repository } from "../manual/folders.js";
import { addressOf, pagesOf } from "../manual/pages.js";

export const read = (file: string): string => fs.readFileSync(path.join(repository, file), "utf8");

export const examplesIn = (file: string): string[] => examplesOf(read(file));

export const pageOf = (file: string): string => addressOf(file).replace(/md$/, "html");

/** The pages whose examples form one program. */
export const guides: string[] = pagesOf(repository).filter(
  (file) => file !== "docs/api.md" && file !== "CONTRIBUTING.md" && examplesIn(file).length > 0,
);
