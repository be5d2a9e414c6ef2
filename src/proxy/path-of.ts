import { record } from "./recorder.js";
import type { PathOf } from "./types.js";

/**
 * Records a path by property access, so that you can use it later. Every function accepts a recorded path, and your
 * editor can rename its keys.
 *
 * @typeParam Data The type of the data that the path leads into.
 * @returns A proxy for the empty path.
 * @example
 * const likes = pathOf<{ posts: { likes: number }[] }>().posts.$each.likes;
 * get({ posts: [{ likes: 3 }] }, likes); // => [3]
 * likes.$path; // => "posts.*.likes"
 */
export function pathOf<Data>(): PathOf<Data, []> {
  return record() as PathOf<Data, []>;
}
