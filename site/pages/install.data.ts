// The home page shows the install command of the first page, so that the command is written once.
import fs from "node:fs";

export declare const data: string;

export default {
  watch: ["../../docs/getting-started.md"],
  load([file = ""]: string[]): string {
    const command = /^npm install .+/m.exec(fs.readFileSync(file, "utf8"));
    if (!command) throw new Error(`${file} has no line that starts with "npm install".`);
    return command[0];
  },
};
