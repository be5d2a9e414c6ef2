import { expect, test } from "vitest";
import { NONE, uniquePartners } from "../../../src/patch/matching/partners.js";

// Through `diff`, this case would need millions of rows.
test("only a sample of the hashes of a huge list is remembered", () => {
  const hashes = new Int32Array(4_000_001);
  hashes.set([1, 2, 3, 4]);
  expect([...uniquePartners(hashes, [4, 3, 2, 1]).slice(0, 5)]).toEqual([NONE, 2, NONE, 0, NONE]);
  expect([...uniquePartners(hashes.slice(0, 4), [4, 3, 2, 1])]).toEqual([3, 2, 1, 0]);
});
