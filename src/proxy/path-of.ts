import { record } from "./recorder.js";
import type { PathOf } from "./types.js";

/**
 * Records a reusable path by property access. Every function accepts it.
 *
 * @example
 * const likes = pathOf<{ posts: { likes: number }[] }>().posts.$each.likes;
 * get({ posts: [{ likes: 3 }] }, likes); // => [3]
 * likes.$path; // => "posts.*.likes"
 */
export function pathOf<Data>(): PathOf<Data, []> {
  return record() as PathOf<Data, []>;
}
