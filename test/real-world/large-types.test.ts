// The largest published types come from this package's dependencies.
import { expect, test } from "vitest";
import { largeProgram, largeTypes } from "../../bench/types/large.js";
import { compile } from "../../tools/compilers.js";

test.each(largeTypes)("TypeScript 7 takes $name, and gives no any", (large) => {
  const files = Object.values(large.checks).map((check, id) => [`check${id}.ts`, largeProgram(large, check)]);
  expect(compile("7", Object.fromEntries(files), {}, 60).errors).toEqual([]);
});
