import type { PullRequestEvent } from "@octokit/webhooks-types";
import { get as getWild } from "get-wild";
import jmespath from "jmespath";
import { type JSONValue, jsonpath } from "json-p3";
import { JSONPath } from "jsonpath-plus";
import lodash from "lodash";
import { keytrail } from "../library.js";
import { CALLS, type Contest, cycle } from "./contest.js";
import { createBlog, loadPayloads, POSTS } from "./payloads.js";
import { expr } from "./untyped-peers.js";

const { at, createIndex, get } = keytrail;

const PATHS: string[] = [
  "action",
  "sender.login",
  "pull_request.title",
  "pull_request.user.login",
  "repository.owner.id",
  "pull_request.head.repo.name",
  "pull_request.base.user.login",
  "pull_request.base.repo.owner.login",
];

const BY_HAND: ((event: PullRequestEvent) => unknown)[] = [
  (event) => event.action,
  (event) => event.sender.login,
  (event) => event.pull_request.title,
  (event) => event.pull_request.user.login,
  (event) => event.repository.owner.id,
  (event) => event.pull_request.head.repo?.name,
  (event) => event.pull_request.base.user.login,
  (event) => event.pull_request.base.repo.owner.login,
];

function reads(): Contest {
  const events = loadPayloads();
  return {
    name: "`get`, depth 1 to 5",
    calls: CALLS,
    entrants: {
      keytrail(results) {
        for (let n = 0; n < CALLS; n++) results[n] = get(cycle(events, n), cycle(PATHS, n));
      },
      "property-expr"(results) {
        for (let n = 0; n < CALLS; n++) results[n] = expr.getter(cycle(PATHS, n), true)(cycle(events, n));
      },
      lodash(results) {
        for (let n = 0; n < CALLS; n++) results[n] = lodash.get(cycle(events, n), cycle(PATHS, n));
      },
      "by hand"(results) {
        for (let n = 0; n < CALLS; n++) results[n] = cycle(BY_HAND, n)(cycle(events, n));
      },
    },
  };
}

function firstCalls(): Contest {
  const events = loadPayloads();
  // More paths than any entrant's cache holds, so that each call has to parse.
  const paths = Array.from({ length: 20_000 }, (_, n) => `pull_request.base.repo.owner.key${n}`);
  return {
    name: "first `get` of a path, 5 deep",
    calls: paths.length,
    entrants: {
      keytrail(results) {
        for (let n = 0; n < paths.length; n++) results[n] = get(cycle(events, n), cycle(paths, n));
      },
      "property-expr"(results) {
        for (let n = 0; n < paths.length; n++)
          results[n] = expr.getter(cycle(paths, n), true)(cycle(events, n));
      },
      lodash(results) {
        for (let n = 0; n < paths.length; n++) results[n] = lodash.get(cycle(events, n), cycle(paths, n));
      },
    },
  };
}

function wildcard(): Contest {
  const blog = createBlog();
  return {
    name: "`get` with `*`, 1,000 posts",
    calls: 1,
    entrants: {
      keytrail: (results) => results.fill(get(blog, "posts.*.author.name")),
      "get-wild": (results) => results.fill(getWild(blog, "posts.*.author.name")),
      "by hand": (results) => results.fill(blog.posts.map((post) => post.author.name)),
    },
  };
}

function byArray(): Contest {
  const blog = createBlog();
  return {
    name: "`get` by an array, 4 deep",
    calls: POSTS,
    entrants: {
      keytrail(results) {
        for (let n = 0; n < POSTS; n++) results[n] = get(blog, ["posts", n, "author", "name"]);
      },
      lodash(results) {
        for (let n = 0; n < POSTS; n++) results[n] = lodash.get(blog, ["posts", n, "author", "name"]);
      },
    },
  };
}

function filtered(): Contest {
  const blog = createBlog();
  const json = blog as unknown as JSONValue;
  const query = jsonpath.compile("$.posts[?@.likes > 90].title");
  return {
    name: "`get` with a filter, 1,000 posts",
    calls: 1,
    entrants: {
      keytrail: (results) => results.fill(get(blog, "posts[likes>90].title")),
      jmespath: (results) => results.fill(jmespath.search(blog, "posts[?likes > `90`].title")),
      "json-p3": (results) => results.fill(query.query(json).values()),
      "jsonpath-plus": (results) =>
        results.fill(JSONPath({ path: "$.posts[?(@.likes > 90)].title", json: blog })),
    },
  };
}

function deep(): Contest {
  const events: object[] = loadPayloads();
  return {
    name: "`get` of `**.ref`",
    calls: events.length,
    entrants: {
      keytrail(results) {
        for (let n = 0; n < events.length; n++) results[n] = get(cycle(events, n), "**.ref");
      },
      "jsonpath-plus"(results) {
        for (let n = 0; n < events.length; n++)
          results[n] = JSONPath({ path: "$..ref", json: cycle(events, n) });
      },
    },
  };
}

function spellings(): Contest {
  const events = loadPayloads();
  const indexOf = (event: PullRequestEvent) => createIndex(event);
  const indexes: ReturnType<typeof indexOf>[] = [];
  const path = "pull_request.base.repo.owner.login";
  return {
    name: "index and proxy, 5 deep",
    calls: CALLS,
    prepare: () => indexes.push(...events.map(indexOf)),
    entrants: {
      get(results) {
        for (let n = 0; n < CALLS; n++) results[n] = get(cycle(events, n), path);
      },
      index(results) {
        for (let n = 0; n < CALLS; n++) results[n] = cycle(indexes, n).get(path);
      },
      proxy(results) {
        for (let n = 0; n < CALLS; n++)
          results[n] = at(cycle(events, n)).pull_request.base.repo.owner.login.$get();
      },
    },
  };
}

export const readContests: Contest[] = [
  reads(),
  byArray(),
  wildcard(),
  filtered(),
  deep(),
  spellings(),
  firstCalls(),
];
