// Calls that give a cache a new key each time. Each entry prepares its data, and returns the call.
import { keytrail } from "../library.js";

const { at, createIndex, get } = keytrail;

const document: unknown = { a: { b: {} } };

export const floods: Record<string, () => (count: number) => unknown> = {
  paths: () => (count) => get(document, `a.b.key${count}`),
  "proxy keys": () => {
    const proxy = at<Record<string, number>>({});
    return (count) => proxy[`key${count}`];
  },
  "index misses": () => {
    const index = createIndex(document);
    return (count) => index.get(`a.b.key${count}`);
  },
};
