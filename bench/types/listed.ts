// Programs that take a long list of paths.

const times = (count: number, make: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => make(index));
const object = (count: number, field: (index: number) => string): string =>
  `{ ${times(count, field).join("; ")} }`;

const TEXTS = `import { get, type PathsTo } from "keytrail";
declare const texts: ${object(30, (page) => `page${page}: ${object(10, (part) => `part${part}: ${object(10, (text) => `text${page}_${part}_${text}: string`)}`)}`)};`;

const CALLS = times(
  1000,
  (n) => `t("page${n % 30}.part${n % 10}.text${n % 30}_${n % 10}_${Math.floor(n / 100)}");`,
).join("\n");

/** Each with the most seconds that it may take on 5.9. */
export const listedPrograms: [name: string, source: string, limit: number][] = [
  [
    "1,000 calls that take a `PathsTo` of 3,000 keys, read in a generic function",
    `${TEXTS}
    const t = (<T,>(all: T) => (key: PathsTo<T, string>): string => get(all, key))(texts);
    ${CALLS}`,
    2,
  ],
  [
    "The same, read by a `get` of the whole union",
    `${TEXTS}
    const t = (key: PathsTo<typeof texts, string>): string => get(texts, key);
    ${CALLS}`,
    4,
  ],
  [
    "`pick` by a `Paths<PullRequestEvent, 3>[]`",
    `import type { PullRequestEvent } from "@octokit/webhooks-types";
    import { type Paths, pick } from "keytrail";
    declare const event: PullRequestEvent, paths: Paths<PullRequestEvent, 3>[];
    export const title: string | undefined = pick(event, paths).pull_request?.title;`,
    3,
  ],
];
