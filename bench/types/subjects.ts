// Four real types, each with 20 reads from 1 to 10 segments deep, and the libraries to compare.

export interface Subject {
  name: string;
  /** Declares the type `Data`. */
  declaration: string;
  paths: string[];
  /** A test that the root can pass, and tests for the lists on its paths. */
  filters: { root: string; lists: Record<string, string> };
}

/** The paths, with a filter for each index. A path with no index gets one on the root. */
export function filteredPaths({ paths, filters }: Subject): string[] {
  return paths.map((path) =>
    path.includes(".0")
      ? path.replace(/(\w+)\.0/g, (_step, list: string) => `${list}[${filters.lists[list]}]`)
      : `[${filters.root}].${path}`,
  );
}

/** The last `count` prefixes of a path, the whole path included. */
function prefixes(path: string, count: number): string[] {
  const keys = path.split(".");
  return keys.map((_, end) => keys.slice(0, end + 1).join(".")).slice(-count);
}

export const subjects: Subject[] = [
  {
    name: "Deployment",
    declaration: 'import type { Deployment as Data } from "kubernetes-types/apps/v1.js";',
    paths: [
      ...prefixes("spec.template.spec.containers.0.env.0.valueFrom.secretKeyRef.name", 10),
      ...prefixes("spec.template.spec.volumes.0.projected.sources.0.configMap.name", 5),
      "kind",
      "metadata.name",
      "spec.strategy.type",
      "status.conditions.0.reason",
      "spec.selector.matchExpressions.0.key",
    ],
    filters: {
      root: "kind=Deployment",
      lists: {
        containers: "name=web",
        env: "name=HOME",
        volumes: "name=data",
        sources: "configMap!=null",
        conditions: "type=Ready",
        matchExpressions: "operator=In",
      },
    },
  },
  {
    name: "PullRequestEvent",
    declaration: 'import type { PullRequestEvent as Data } from "@octokit/webhooks-types";',
    // The type is no deeper than 5.
    paths: [
      ...prefixes("pull_request.head.repo.owner.login", 5),
      ...prefixes("pull_request.base.repo.license.name", 4),
      ...prefixes("pull_request.labels.0.name", 3),
      ...prefixes("repository.owner.id", 3),
      ...prefixes("pull_request.milestone.creator.login", 3),
      "action",
      "sender.login",
    ],
    filters: { root: "action=opened", lists: { labels: "default=true" } },
  },
  {
    name: "ESTree Node",
    declaration: 'import type { Node as Data } from "estree";',
    paths: [
      ...prefixes("body.0.declarations.0.init.callee.object.loc.start.line", 10),
      ...prefixes("expression.left.right.argument.test.consequent.property.loc.end.column", 9),
      "type",
    ],
    filters: {
      root: "type!=Literal",
      lists: { body: "type=VariableDeclaration", declarations: "init!=null" },
    },
  },
  {
    name: "HTMLElement",
    declaration: "type Data = HTMLElement;",
    paths: [
      ...prefixes(
        "parentElement.ownerDocument.body.firstElementChild.shadowRoot.host.parentElement.offsetParent.classList.length",
        10,
      ),
      ...prefixes(
        "ownerDocument.defaultView.document.documentElement.parentElement.lastElementChild.assignedSlot.parentElement.style.color",
        9,
      ),
      "id",
    ],
    filters: { root: "id=main", lists: {} },
  },
];

/** Each declares `get`. */
export const libraries = {
  keytrail: 'import { get } from "keytrail";',
  "ts-toolbelt AutoPath": `import type { F, O, S } from "ts-toolbelt";
    declare function get<T extends object, P extends string>(data: T, path: F.AutoPath<T, P>): O.Path<T, S.Split<P, ".">>;`,
  "type-fest Paths + Get": `import type { Get, Paths } from "type-fest";
    declare function get<T, P extends Paths<T, { maxRecursionDepth: 10 }> & string>(data: T, path: P): Get<T, P>;`,
  "react-hook-form FieldPath": `import type { FieldPath, FieldPathValue, FieldValues } from "react-hook-form";
    declare function get<T extends FieldValues, P extends FieldPath<T>>(data: T, path: P): FieldPathValue<T, P>;`,
} as const;

export function program(library: keyof typeof libraries, declaration: string, paths: string[]): string {
  const reads = paths.map(
    (path, index) => `export const value${index} = get(data, ${JSON.stringify(path)});`,
  );
  return [libraries[library], declaration, "declare const data: Data;", ...reads].join("\n");
}

/** Different paths into `HTMLElement`, in the same mix of depths however many are asked for. */
export function manyPaths(count: number): string[] {
  const hops = ["parentElement", "firstElementChild", "nextElementSibling", "assignedSlot"];
  const leaves = [
    "id",
    "className",
    "tagName",
    "innerHTML",
    "slot",
    "localName",
    "nodeName",
    "baseURI",
    "clientTop",
    "clientLeft",
  ];
  const more = [
    "outerHTML",
    "scrollTop",
    "scrollLeft",
    "nodeType",
    "prefix",
    "role",
    "isConnected",
    "clientWidth",
    "clientHeight",
    "scrollWidth",
  ];
  return Array.from({ length: count }, (_, index) => {
    const way = Array.from(
      { length: index % 10 },
      (_, depth) => hops[(index * 7 + depth * (index % 3)) % hops.length],
    );
    return [...way, [...leaves, ...more][Math.floor(index / 10) % 20]].join(".");
  });
}

/** Picks all the subject's paths, and has the compiler work out the result by reading each back. */
export function pickProgram({ declaration, paths }: Subject): string {
  return `import { get, pick } from "keytrail";
${declaration}
declare const data: Data;
const picked = pick(data, ${JSON.stringify(paths)});
export const values = [${paths.map((path) => `get(picked, "${path}")`)}];`;
}
