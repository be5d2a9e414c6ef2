import { omit, where } from "keytrail";
import { expect, test } from "vitest";

test("two wheres are two branches, also among many other paths", () => {
  const rows = Array.from({ length: 12 }, (_, id) => ({ id, name: `${id}` }));
  const paths = rows.slice(1).map(({ id }) => [where({ id })]);
  expect(omit(rows, paths.slice(0, 2))).toEqual([rows[0], ...rows.slice(3)]);
  expect(omit(rows, paths)).toEqual([rows[0]]);
});
