// Metro, and esbuild for Workers, load keytrail twice if one file imports it and another requires it.
import * as one from "keytrail";
import { expect, test, vi } from "vitest";
import { failure } from "../support.js";

vi.resetModules();
const other = await import("keytrail");

const createRows = () => [
  { id: 1, by: { name: "Ada" } },
  { id: 2, by: { name: "Eve" } },
];

test("the two copies share no code", () => {
  expect(other.get).not.toBe(one.get);
  expect(other.PathError).not.toBe(one.PathError);
});

test("a where of one copy filters for the other", () => {
  const second = other.where({ id: 2 });
  expect(one.get(createRows(), [second, "id"])).toEqual([2]);
  expect(one.at(createRows()).$at(second).id.$get()).toEqual([2]);
  expect(one.remove(createRows(), [second])).toEqual(createRows().slice(0, 1));
  expect(one.omit(createRows(), [[second, "by"], "**.name"])).toEqual([{ id: 1, by: {} }, { id: 2 }]);
  expect(one.get(createRows(), [one.where({ by: other.where({ name: "Eve" }) }), "id"])).toEqual([2]);
  expect(failure(() => one.where(second)).code).toBe("syntax");
});

test("a recorded path of one copy is a path for the other, and a leaf in its data", () => {
  const names = other.pathOf().$each.by.name;
  expect(one.get(createRows(), names)).toEqual(["Ada", "Eve"]);
  expect(one.createIndex(createRows()).get(names)).toEqual(["Ada", "Eve"]);
  expect(one.at({ rows: createRows() }).rows.$at(names).$get()).toEqual(["Ada", "Eve"]);
  expect(one.joinPath("rows", names)).toBe("rows.*.by.name");
  expect(one.get(one.setIn(createRows(), other.at([])[0].id, 7), "*.id")).toEqual([7, 2]);
  expect(one.get({ names }, "**.id")).toEqual([]);
});

test("parsed JSON passes for neither", () => {
  for (const real of [other.where({ id: 2 }), other.pathOf().id]) {
    const [marker] = Object.getOwnPropertySymbols(real);
    const forged = JSON.parse(
      JSON.stringify({ [marker.description]: real[marker], [String(marker)]: real[marker] }),
    );
    for (const path of [forged, [forged]])
      expect(failure(() => one.get({ id: 1 }, path)).code).toBe("syntax");
  }
});
