import { createRequire } from "node:module";
import type { WebhookDefinition } from "@octokit/webhooks-examples";
import type { PullRequestEvent } from "@octokit/webhooks-types";

const definitions: WebhookDefinition[] = createRequire(import.meta.url)("@octokit/webhooks-examples");
const examples = definitions.find(({ name }) => name === "pull_request")?.examples;

/** The 29 real pull-request payloads, freshly parsed, so that no library's writes change another's data. */
export function loadPayloads(): PullRequestEvent[] {
  return JSON.parse(JSON.stringify(examples));
}

export interface Blog {
  posts: { id: number; title: string; likes: number; author: { name: string } }[];
}

export const POSTS = 1000;

export function createBlog(): Blog {
  return {
    posts: Array.from({ length: POSTS }, (_, id) => ({
      id,
      title: `post ${id}`,
      likes: id % 100,
      author: { name: `author ${id}` },
    })),
  };
}
