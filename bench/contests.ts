// What is timed. Each entrant has its own loop, so that none shares a call site with another.
import { createRequire } from "node:module";
import type { PullRequestEvent } from "@octokit/webhooks-types";

import { dset } from "dset";
import { get as getWild } from "get-wild";
import { Immer } from "immer";
import { at, createIndex, get, set, setIn } from "keytrail";
import lodash from "lodash";
import type { Expr } from "property-expr";
import { loadPayloads } from "./payloads.js";

// The declarations of these two do not match their CommonJS builds.
const require = createRequire(import.meta.url);
const expr: Expr = require("property-expr");
const cleanSet: (data: unknown, path: string, value: unknown) => unknown = require("clean-set");

/** Does `calls` operations, and stores each result for the comparison. */
export type Entrant = (results: unknown[]) => void;

export interface Contest {
  name: string;
  calls: number;
  entrants: Record<string, Entrant>;
  /** Our entrant, a peer, and the most that our time may be of the peer's. */
  targets: [ours: string, peer: string, ratio: number][];
}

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

// Written out, as paths in source code are: the engine caches the `split` of a literal, which dset gains by.
const FIVE_DEEP: string[] = [
  "pull_request.head.repo.owner.login",
  "pull_request.head.repo.owner.type",
  "pull_request.head.repo.owner.url",
  "pull_request.head.repo.owner.node_id",
  "pull_request.base.repo.owner.login",
  "pull_request.base.repo.owner.type",
  "pull_request.base.repo.owner.url",
  "pull_request.base.repo.owner.node_id",
];

/** 29 and 8 share no factor, so this many calls pair every payload with every path. */
const CALLS = 29 * 8;

function cycle<Item>(items: Item[], call: number): Item {
  return items[call % items.length] as Item;
}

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
    targets: [
      ["keytrail", "property-expr", 1],
      ["keytrail", "lodash", 0.4],
    ],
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
    targets: [],
  };
}

function wildcard(): Contest {
  const blog = { posts: Array.from({ length: 1000 }, (_, id) => ({ id, author: { name: `author ${id}` } })) };
  return {
    name: "`get` with `*`, 1,000 posts",
    calls: 1,
    entrants: {
      keytrail: (results) => results.fill(get(blog, "posts.*.author.name")),
      "get-wild": (results) => results.fill(getWild(blog, "posts.*.author.name")),
      "by hand": (results) => results.fill(blog.posts.map((post) => post.author.name)),
    },
    targets: [["keytrail", "get-wild", 0.3]],
  };
}

function writes(): Contest {
  const [ours, forExpr, forDset, forLodash] = [
    loadPayloads(),
    loadPayloads(),
    loadPayloads(),
    loadPayloads(),
  ];
  return {
    name: "`set`, 5 deep",
    calls: CALLS,
    entrants: {
      keytrail(results) {
        for (let n = 0; n < CALLS; n++) set(cycle(ours, n), cycle(FIVE_DEEP, n), "new");
        results[0] = ours;
      },
      "property-expr"(results) {
        for (let n = 0; n < CALLS; n++) expr.setter(cycle(FIVE_DEEP, n))(cycle(forExpr, n), "new");
        results[0] = forExpr;
      },
      dset(results) {
        for (let n = 0; n < CALLS; n++) dset(cycle(forDset, n), cycle(FIVE_DEEP, n), "new");
        results[0] = forDset;
      },
      lodash(results) {
        for (let n = 0; n < CALLS; n++) lodash.set(cycle(forLodash, n), cycle(FIVE_DEEP, n), "new");
        results[0] = forLodash;
      },
    },
    targets: [
      ["keytrail", "property-expr", 1.25],
      ["keytrail", "dset", 0.5],
    ],
  };
}

function copies(): Contest {
  const events = loadPayloads();
  const path = "pull_request.base.repo.owner.login";
  const { produce } = new Immer({ autoFreeze: false });
  const recipe = (draft: PullRequestEvent): void => {
    draft.pull_request.base.repo.owner.login = "new";
  };
  return {
    name: "`setIn`, 5 deep",
    calls: events.length,
    entrants: {
      keytrail(results) {
        for (let n = 0; n < events.length; n++) results[n] = setIn(cycle(events, n), path, "new");
      },
      "clean-set"(results) {
        for (let n = 0; n < events.length; n++) results[n] = cleanSet(cycle(events, n), path, "new");
      },
      immer(results) {
        for (let n = 0; n < events.length; n++) results[n] = produce(cycle(events, n), recipe);
      },
    },
    targets: [
      ["keytrail", "clean-set", 1],
      ["keytrail", "immer", 0.8],
    ],
  };
}

function spellings(): Contest {
  const events = loadPayloads();
  const indexes = events.map((event) => createIndex(event));
  const path = "pull_request.base.repo.owner.login";
  return {
    name: "index and proxy, 5 deep",
    calls: CALLS,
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
    targets: [
      ["index", "get", 0.4],
      ["proxy", "get", 4],
    ],
  };
}

export const contests: Contest[] = [reads(), wildcard(), writes(), copies(), spellings(), firstCalls()];
