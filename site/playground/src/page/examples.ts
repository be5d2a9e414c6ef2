export interface Example {
  sample: string;
  code: string;
}

const [JOB, PULL_REQUEST, MANIFEST] = Object.keys(EMBEDDED.samples) as [string, string, string];

export const examples: Record<string, Example> = {
  "Paths and wildcards": {
    sample: JOB,
    code: `// data and keytrail's functions are in scope. Type a dot in a path.
get(data, "workflow_job.steps.*.name");
get(data, "workflow_job.steps[-1].number");
get(data, "repository.owner.login");
`,
  },
  "Filters and slices": {
    sample: JOB,
    code: `get(data, "workflow_job.steps[conclusion=failure].name");
get(data, "workflow_job.steps[:3].number");

// where is for values from outside: nothing in it is parsed.
const number = 2;
first(data, ["workflow_job", "steps", where({ number }), "name"]);
`,
  },
  "Any of, and contains": {
    sample: PULL_REQUEST,
    code: `// A | lists several values. A * looks into a list.
get(data, "pull_request.labels[name=bug|question].color");
get(data, "pull_request[labels.*.name=bug].title");
has(data, "pull_request[labels.*.name!=wontfix]");
`,
  },
  "Change a copy": {
    sample: PULL_REQUEST,
    code: `const next = setIn(data, "pull_request.labels.*.color", "00ff00");
get(next, "pull_request.labels.*.color");
get(data, "pull_request.labels.*.color");
next.repository === data.repository;
`,
  },
  "Insert, diff and undo": {
    sample: MANIFEST,
    code: `const next = insertIn(data, "keywords", "patch", 0);
get(next, "keywords[:2]");
diff(data, next);
patchIn(next, diff(next, data)).keywords.length === data.keywords.length;
`,
  },
  "Reshape, with the type": {
    sample: PULL_REQUEST,
    code: `const brief = pick(data, ["pull_request.created_at", "pull_request.labels.*.name"]);
mapIn(brief, "pull_request.created_at", (text) => new Date(text));
flatten(brief);
`,
  },
  "Proxies and **": {
    sample: PULL_REQUEST,
    code: `at(data).pull_request.labels.$each.name.$get();
get(data, "**.ref");
pathOf<typeof data>().pull_request.assignees.$each.login.$path;
`,
  },
  "Proxies that compose": {
    sample: PULL_REQUEST,
    code: `import type { AtRef } from "keytrail";

const login = pathOf<{ login: string }>().login;
at(data).pull_request.assignees.$each.$at(login).$get();

const shout = <Root>(text: AtRef<string, Root>) => text.$updateIn((old) => old.toUpperCase());
shout(at(data).sender.$at(login)).sender.login;
`,
  },
  "Errors that say what to do": {
    sample: MANIFEST,
    code: `getOrThrow(data, "engines.nod");
set(data, "keywords.*", 0);
get(data, "keywords[?(@.length>4)]");
`,
  },
};
