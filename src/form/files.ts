import { tagOf } from "../containers/kind.js";

/** Whether the value is the empty file that is sent for a file input in which nothing was chosen. */
export function isUntouchedFile(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  const { name, size, type, arrayBuffer } = value as Record<string, unknown>;
  // In some versions of jsdom, a file has no `arrayBuffer`.
  const isFile = typeof arrayBuffer === "function" || tagOf(value) === "File";
  if (!isFile || size !== 0) return false;
  // A browser sends no name. On the way to a React server action, the missing name becomes "undefined" or "blob".
  return !name || name === "undefined" || (name === "blob" && type === "application/octet-stream");
}
