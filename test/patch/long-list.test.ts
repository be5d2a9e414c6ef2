import { patchIn } from "keytrail";
import { expect, test } from "vitest";
import { deepFreeze } from "../support.js";

test("takes many operations on a long list, in any order", () => {
  const list = Array.from({ length: 10_000 }, (_, n) => ({ n }));
  const model = structuredClone(list);
  const patch = Array.from({ length: 20_000 }, (_, n) => {
    const at = n % 2 ? 7 : (n * 7919) % model.length;
    if (n % 5 < 3) model.splice(at, 0, { n });
    else if (n % 5 === 3) model.splice(at, 1);
    else model[at] = { n: -n };
    const path = `/list/${at}`;
    return n % 5 === 4
      ? { op: "replace", path: `${path}/n`, value: -n }
      : { op: n % 5 < 3 ? "add" : "remove", path, value: { n } };
  });
  const last = [
    { op: "copy", from: "/list", path: "/copy" },
    { op: "remove", path: "/list/0" },
    { op: "test", path: "/list", value: model.slice(1) },
  ];
  expect(patchIn({ list: deepFreeze(list) }, [...patch, ...last])).toEqual({
    list: model.slice(1),
    copy: model,
  });
});
