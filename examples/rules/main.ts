// npx tsx examples/rules/main.ts [rules.json] [records.json]
import fs from "node:fs";
import { applyRules, RuleError, readRules } from "./pipeline.js";

function readJson(file: string | URL): unknown {
  try {
    // Some editors start a file with a byte order mark, which the decoder drops.
    return JSON.parse(new TextDecoder().decode(fs.readFileSync(file)));
  } catch (error) {
    throw new RuleError(`Cannot read ${file}: ${(error as Error).message}`);
  }
}

const [rules = new URL("rules.json", import.meta.url), records = new URL("records.json", import.meta.url)] =
  process.argv.slice(2);

try {
  console.log(JSON.stringify(applyRules(readRules(readJson(rules)), [readJson(records)].flat()), null, 2));
} catch (error) {
  if (!(error instanceof RuleError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
