// The jobs that are measured on 100,000 and on 1,000,000 items.
import { keytrail } from "../library.js";

const { diff, entries, flatten, fromForm, get, omit, patchIn, pick, remove, setIn, unflatten } = keytrail;

interface Data {
  items: { id: number; isOdd: boolean; tags: string[]; note?: string }[];
}

export type Operation = (data: Data) => unknown;

export function createData(length: number): Data {
  return { items: Array.from({ length }, (_, id) => ({ id, isOdd: id % 2 === 1, tags: ["a"], note: "n" })) };
}

export const operations: Record<string, Operation> = {
  "`get` with `*`": (data) => get(data, "items.*.id"),
  "`get` with `[]`": (data) => get(data, "items[].tags[]"),
  "`get` with `**`": (data) => get(data, "**.id"),
  "`entries`": (data) => entries(data, "items.*.id"),
  "`setIn` with `*`": (data) => setIn(data, "items.*.id", -1),
  "`remove` with `*`": (data) => remove(data, "items.*.note"),
  "`remove` of half, by a filter": (data) => remove(data, "items[isOdd=true]"),
  "`pick`": (data) => pick(data, ["items.*.id", "items.*.note"]),
  "`omit`": (data) => omit(data, ["items.*.id", "items.*.note"]),
  "`flatten`, then `unflatten`, of one-item lists": (data) =>
    unflatten(flatten(data.items.map((item) => item.tags))),
  "`diff`, then `patchIn`, after half are removed": (data) =>
    patchIn(data, diff(data, { items: data.items.filter(({ isOdd }) => isOdd) })),
  "`diff` of equal items that are other objects": (data) =>
    diff(data, { items: data.items.map((item) => ({ ...item })) }),
  "`diff` of other objects, with one in 100 removed": ({ items }) =>
    diff(
      items,
      items.filter(({ id }) => id % 100 !== 0).map((item) => ({ ...item })),
    ),
  "`diff` of other objects, with a tenth moved to the end": ({ items }) =>
    diff(
      items,
      [...items.slice(items.length / 10), ...items.slice(0, items.length / 10)].map((item) => ({ ...item })),
    ),
  "`diff` with the first item removed and all others edited": ({ items }) =>
    diff(
      items,
      items.slice(1).map((item) => ({ ...item, note: "edited" })),
    ),
  "`fromForm`, a row for each": ({ items }) =>
    fromForm(
      items.map(({ id }) => [`rows[${id}][id]`, `${id}`]),
      { rows: [{ id: Number }] },
    ),
  "`fromForm`, a parsed body": ({ items }) =>
    fromForm({ items }, { items: [{ id: Number, tags: [String] }] }),
  "`fromForm`, a long name that the shape ignores for every 200 items": ({ items }) =>
    fromForm(
      // Each name takes about 200 bytes, so the large case is a form of 1 MB.
      Array.from({ length: items.length / 200 }, (_, id) => [`x${id}${".a".repeat(97)}`, "1"]),
      { tags: [String] },
    ),
  "`**` over a sparse array ten times as long": ({ items }) =>
    get(Object.assign([], { [items.length * 10]: 1 }), "**"),
};

/** Hand-written code that gives the same result as the operation of the same name. */
export const byHand: Record<string, Operation> = {
  "`setIn` with `*`": (data) => ({ ...data, items: data.items.map((item) => ({ ...item, id: -1 })) }),
  "`pick`": (data) => ({ items: data.items.map(({ id, note }) => ({ id, note })) }),
  "`omit`": (data) => ({ ...data, items: data.items.map(({ id, note, ...rest }) => rest) }),
};
