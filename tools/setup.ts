// `npm run setup [-- folder…]` installs the inner packages that are missing or out of date. `--check` only reports them.
import { parseArgs } from "node:util";
import { choose, fail } from "./command-line.js";
import { install, isInstalled, missingInstall, packages } from "./packages.js";

const { values, positionals } = parseArgs({
  options: { check: { type: "boolean" } },
  allowPositionals: true,
});
const folders = choose(packages, positionals);

if (values.check) {
  const advice = missingInstall(folders);
  if (advice) fail(advice);
} else {
  for (const folder of folders) if (!isInstalled(folder)) install(folder);
}
