import { flatten as flattenByPeer } from "flat";
import lodash from "lodash";
import { keytrail } from "../library.js";
import { type Contest, cycle } from "./contest.js";
import { createBlog, loadPayloads } from "./payloads.js";

const { flatten, omit, pick } = keytrail;

const PATHS: string[] = ["action", "sender.login", "pull_request.title", "pull_request.head.repo.name"];

const events: object[] = loadPayloads();

function picks(): Contest {
  return {
    name: "`pick` of four paths",
    calls: events.length,
    entrants: {
      keytrail(results) {
        for (let n = 0; n < events.length; n++) results[n] = pick(cycle(events, n), PATHS);
      },
      lodash(results) {
        for (let n = 0; n < events.length; n++) results[n] = lodash.pick(cycle(events, n), PATHS);
      },
    },
  };
}

function omits(): Contest {
  return {
    name: "`omit` of four paths",
    calls: events.length,
    entrants: {
      keytrail(results) {
        for (let n = 0; n < events.length; n++) results[n] = omit(cycle(events, n), PATHS);
      },
      lodash(results) {
        for (let n = 0; n < events.length; n++) results[n] = lodash.omit(cycle(events, n), PATHS);
      },
    },
  };
}

function eachPost(name: "pick" | "omit", reshape: (data: object, paths: string[]) => unknown): Contest {
  const blog = createBlog();
  const byPeer = lodash[name] as (post: object, keys: string[]) => unknown;
  return {
    name: `\`${name}\` of two keys of each of 1,000 posts`,
    calls: 1,
    entrants: {
      keytrail: (results) => results.fill(reshape(blog, ["posts.*.id", "posts.*.likes"])),
      lodash: (results) => results.fill({ posts: blog.posts.map((post) => byPeer(post, ["id", "likes"])) }),
    },
  };
}

function flattens(): Contest {
  return {
    name: "`flatten`",
    calls: events.length,
    entrants: {
      keytrail(results) {
        for (let n = 0; n < events.length; n++) results[n] = flatten(cycle(events, n));
      },
      flat(results) {
        for (let n = 0; n < events.length; n++) results[n] = flattenByPeer(cycle(events, n));
      },
    },
    // The two libraries write an index differently in a key, so only the values are compared.
    comparable: (result) => Object.values(result as object),
  };
}

export const reshapeContests: Contest[] = [
  picks(),
  omits(),
  eachPost("pick", pick),
  eachPost("omit", omit),
  flattens(),
];
