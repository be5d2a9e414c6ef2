import type { PullRequestEvent } from "@octokit/webhooks-types";
import { dset } from "dset";
import { Immer } from "immer";
import lodash from "lodash";
import { keytrail } from "../library.js";
import { CALLS, type Contest, cycle } from "./contest.js";
import { type Blog, createBlog, loadPayloads, POSTS } from "./payloads.js";
import { cleanSet, expr, lenses } from "./untyped-peers.js";

const { set, setIn, updateIn, where } = keytrail;

const { produce } = new Immer({ autoFreeze: false });

// These are literals, like the paths in real code. The engine caches `split` on a literal, which makes dset faster.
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
  };
}

function copies(): Contest {
  const events = loadPayloads();
  const path = "pull_request.base.repo.owner.login";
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
  };
}

function byArray(): Contest {
  const [ours, forLodash] = [createBlog(), createBlog()];
  return {
    name: "`set` by an array, 4 deep",
    calls: POSTS,
    entrants: {
      keytrail(results) {
        for (let n = 0; n < POSTS; n++) set(ours, ["posts", n, "author", "name"], "new");
        results[0] = ours;
      },
      lodash(results) {
        for (let n = 0; n < POSTS; n++) lodash.set(forLodash, ["posts", n, "author", "name"], "new");
        results[0] = forLodash;
      },
    },
  };
}

function wildcard(): Contest {
  const [ours, forLodash] = [createBlog(), createBlog()];
  return {
    name: "`set` with `*`, 1,000 posts",
    calls: 1,
    entrants: {
      keytrail: (results) => results.fill(set(ours, "posts.*.likes", 0)),
      lodash(results) {
        for (let n = 0; n < POSTS; n++) lodash.set(forLodash, ["posts", n, "likes"], 0);
        results[0] = forLodash;
      },
    },
  };
}

function wildcardCopies(): Contest {
  const blog = createBlog();
  const increment = (likes: number): number => likes + 1;
  const recipe = (draft: Blog): void => {
    for (const post of draft.posts) post.likes++;
  };
  const optic = ["posts", lenses.elems, "likes"];
  return {
    name: "`updateIn` with `*`, 1,000 posts",
    calls: 1,
    entrants: {
      keytrail: (results) => results.fill(updateIn(blog, "posts.*.likes", increment)),
      immer: (results) => results.fill(produce(blog, recipe)),
      "partial.lenses": (results) => results.fill(lenses.modify(optic, increment, blog)),
    },
  };
}

function byId(): Contest {
  const blog = createBlog();
  const ids = [100, 300, 500, 700, 900];
  return {
    name: "`setIn` by `where({ id })`, 1,000 posts",
    calls: ids.length,
    entrants: {
      keytrail(results) {
        for (const [n, id] of ids.entries())
          results[n] = setIn(blog, ["posts", where({ id }), "title"], "new");
      },
      immer(results) {
        for (const [n, id] of ids.entries()) {
          results[n] = produce(blog, (draft) => {
            const post = draft.posts.find((each) => each.id === id);
            if (post) post.title = "new";
          });
        }
      },
    },
  };
}

function smallCopies(): Contest {
  const state = { user: { name: "Ada", address: { city: "Oslo", zip: "0150" } }, theme: "dark", count: 1 };
  return {
    name: "`setIn`, 3 deep in small objects",
    calls: CALLS,
    entrants: {
      keytrail(results) {
        for (let n = 0; n < CALLS; n++) results[n] = setIn(state, "user.address.city", "Bergen");
      },
      "clean-set"(results) {
        for (let n = 0; n < CALLS; n++) results[n] = cleanSet(state, "user.address.city", "Bergen");
      },
    },
  };
}

export const writeContests: Contest[] = [
  writes(),
  byArray(),
  wildcard(),
  copies(),
  smallCopies(),
  wildcardCopies(),
  byId(),
];
