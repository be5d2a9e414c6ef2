// The package as a user gets it: packed, and installed outside the checkout.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { root } from "../tools/compilers.js";

export const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
    timeout: 280_000,
    killSignal: "SIGKILL",
  });

/** A program that `test/real-world` installs. */
export const bin = (name: string) => path.join(root, "test/real-world/node_modules/.bin", name);

export function install(folder: string, ...args: string[]) {
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", ...args);
}

export function installPacked() {
  const outside = fs.mkdtempSync(path.join(os.tmpdir(), "keytrail-"));
  const [checkout, consumer] = [path.join(outside, "checkout"), path.join(outside, "consumer")];
  // Packing rebuilds `dist`, which other tests are reading, so it happens in a copy.
  const skipped = ["node_modules", "dist", "coverage", ".git", ".scratch"];
  fs.cpSync(root, checkout, {
    recursive: true,
    filter: (source) => !skipped.includes(path.basename(source)),
  });
  fs.symlinkSync(path.join(root, "node_modules"), path.join(checkout, "node_modules"), "junction");
  const tarball = path.join(checkout, run(checkout, "npm", "pack", "--silent").trim().split("\n").at(-1));
  install(consumer, tarball);
  return { outside, checkout, consumer, tarball, remove: () => fs.rmSync(outside, { recursive: true }) };
}

/** An expression for any engine, with the package as `keytrail`. It also has what depends on an engine's words. */
export const EVERY_FEATURE = `(({ at, get, set, setIn, remove, omit, unflatten, where, PathError }) => {
  const refusal = (write) => { try { write(); } catch (error) { return error instanceof PathError && error.code; } };
  const stubborn = (target) => new Proxy(target, { set: () => false, deleteProperty: () => false });
  const data = { rows: [{ id: 1 }, { id: 2, token: "t" }], stock: structuredClone(new Map([["pen", 4]])) };
  return [
    get(data, "rows[id>1].id"),
    at(setIn(data, "stock.pen", 5)).stock.$each.$get(),
    omit(data, ["**.token", "stock", ["rows", where({ id: 1 })]]),
    unflatten(new URLSearchParams("a[]=1")),
    setIn(new URL("https://example.com/"), "hash", "x").href,
    [refusal(() => set(stubborn({}), "a", 1)), refusal(() => remove(stubborn([1]), "0")), refusal(() => set(Object.freeze({}), "a", 1))],
  ];
})(keytrail)`;

export const EXPECTED = [
  [2],
  [5],
  { rows: [{ id: 2 }] },
  { a: ["1"] },
  "https://example.com/#x",
  ["blocked", "blocked", "blocked"],
];
