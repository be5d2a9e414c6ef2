// Loads the libraries whose type declarations are missing, or do not match their CommonJS builds.
import { createRequire } from "node:module";
import type { Expr } from "property-expr";

interface Lenses {
  elems: unknown;
  modify(optic: unknown[], fn: (value: number) => number, data: unknown): unknown;
}

const require = createRequire(import.meta.url);

export const expr: Expr = require("property-expr");
export const cleanSet: (data: unknown, path: string, value: unknown) => unknown = require("clean-set");
export const lenses: Lenses = require("partial.lenses");
