export const prelude = `
import { at, createIndex, get, getAs, has, insert, joinPath, mapIn, omit, type PathRef, pathOf, pick, remove, set, setIn, update, type ValidPath, where } from "keytrail";
import type { WebhookEvent, PullRequestEvent } from "@octokit/webhooks-types";
import type { Node as SyntaxNode } from "estree";
import type { Deployment } from "kubernetes-types/apps/v1.js";
declare const deployment: Deployment;
declare const event: PullRequestEvent;
declare const anyEvent: WebhookEvent;
declare const syntax: SyntaxNode;
declare const element: HTMLElement;
interface Post { likes: number; tag: string; tags: string[]; note?: string }
interface Blog { readonly id: number; users: { Bob: { "last-on": string; age: number } }; posts: Post[] }
interface Shop { items: ({ type: "book"; id: number; isbn: string; editor?: { name: string } } | { type: "film"; id: number; minutes: number })[] }
declare const shop: Shop;
declare const blog: Blog;
declare const odd: { keys: { "a.b": 1; "": 2; "*": 3; "q\\"'": 4; "[0]": 5; "b\\\\": 6 }; "/x": 7 };
declare function field<T, const P extends string | readonly (string | number)[]>(form: T, name: ValidPath<T, P, "setIn", string>): void;
declare function read<const P extends string>(path: ValidPath<Deployment, P>): void;
`;
