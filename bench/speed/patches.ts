import peer from "fast-json-patch";
import type { PatchOperation } from "keytrail";
import { keytrail } from "../library.js";
import { type Contest, cycle } from "./contest.js";
import { type Blog, createBlog, loadPayloads } from "./payloads.js";

const { diff, patchIn, setIn } = keytrail;

const [events, others] = [loadPayloads(), loadPayloads()];

function parsed(): Contest {
  return {
    name: "`diff` of two parsed payloads",
    calls: events.length,
    entrants: {
      keytrail(results) {
        for (let n = 0; n < events.length; n++) results[n] = diff(cycle(events, n), cycle(others, n + 1));
      },
      "fast-json-patch"(results) {
        for (let n = 0; n < events.length; n++)
          results[n] = peer.compare(cycle(events, n), cycle(others, n + 1));
      },
    },
    // The two libraries give different operations, so their effects are compared.
    comparable: (patch, n) => patchIn(cycle(events, n), patch as PatchOperation[]),
  };
}

function afterWrite(): Contest {
  const before = createBlog();
  let after = before;
  return {
    name: "`diff` after one `setIn` into 1,000 posts",
    calls: 1,
    prepare() {
      after = setIn(before, "posts.500.author.name", "new");
    },
    entrants: {
      keytrail: (results) => results.fill(diff(before, after)),
      "fast-json-patch": (results) => results.fill(peer.compare(before, after)),
    },
  };
}

function parsedPosts(name: Contest["name"], change: (posts: Blog["posts"]) => void): Contest {
  const [before, after] = [createBlog(), createBlog()];
  change(after.posts);
  return {
    name,
    calls: 1,
    entrants: {
      keytrail: (results) => results.fill(diff(before, after)),
      "fast-json-patch": (results) => results.fill(peer.compare(before, after)),
    },
    comparable: (patch) => patchIn(before, patch as PatchOperation[]),
  };
}

function applied(): Contest {
  const patches: PatchOperation[][] = [];
  return {
    name: "`patchIn` from one payload to the next",
    calls: events.length,
    prepare: () => patches.push(...events.map((event, n) => diff(event, cycle(others, n + 1)))),
    entrants: {
      keytrail(results) {
        for (let n = 0; n < events.length; n++) results[n] = patchIn(cycle(events, n), cycle(patches, n));
      },
      "fast-json-patch"(results) {
        for (let n = 0; n < events.length; n++)
          results[n] = peer.applyPatch(cycle(events, n), cycle(patches, n), false, false).newDocument;
      },
    },
  };
}

export const patchContests: Contest[] = [
  parsed(),
  afterWrite(),
  parsedPosts("`diff` of 1,000 parsed posts that are equal", () => {}),
  parsedPosts("`diff` of 1,000 parsed posts that are all edited in place", (posts) => {
    for (const post of posts) post.likes++;
  }),
  parsedPosts("`diff` of 1,000 parsed posts that lose the first and have the last edited", (posts) => {
    posts.shift();
    for (const post of posts.slice(-1)) post.likes++;
  }),
  applied(),
];
