// Writes `docs/api.md`. Run it with `npm run docs`.
import fs from "node:fs";
import path from "node:path";
import { root } from "../compilers.js";
import { readHoverDocs } from "./hover-docs.js";
import { renderPage } from "./page.js";

const docs = readHoverDocs(path.join(root, "src/index.ts"));
fs.writeFileSync(path.join(root, "docs/api.md"), renderPage(docs));
