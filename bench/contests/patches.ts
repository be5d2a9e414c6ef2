import peer from "fast-json-patch";
import { diff, type PatchOperation, patchIn, setIn } from "keytrail";
import { createBlog, loadPayloads } from "../payloads.js";
import { type Contest, cycle } from "./contest.js";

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
    // The two order their operations differently, so they must agree on what those do.
    comparable: (patch, n) => patchIn(cycle(events, n), patch as PatchOperation[]),
    targets: [["keytrail", "fast-json-patch", 1]],
  };
}

function afterWrite(): Contest {
  const before = createBlog();
  const after = setIn(before, "posts.500.author.name", "new");
  return {
    name: "`diff` after one `setIn` into 1,000 posts",
    calls: 1,
    entrants: {
      keytrail: (results) => results.fill(diff(before, after)),
      "fast-json-patch": (results) => results.fill(peer.compare(before, after)),
    },
    targets: [["keytrail", "fast-json-patch", 0.1]],
  };
}

function applied(): Contest {
  const patches = events.map((event, n) => diff(event, cycle(others, n + 1)));
  return {
    name: "`patchIn` from one payload to the next",
    calls: events.length,
    entrants: {
      keytrail(results) {
        for (let n = 0; n < events.length; n++) results[n] = patchIn(cycle(events, n), cycle(patches, n));
      },
      "fast-json-patch"(results) {
        for (let n = 0; n < events.length; n++)
          results[n] = peer.applyPatch(cycle(events, n), cycle(patches, n), false, false).newDocument;
      },
    },
    targets: [["keytrail", "fast-json-patch", 0.5]],
  };
}

export const patchContests: Contest[] = [parsed(), afterWrite(), applied()];
