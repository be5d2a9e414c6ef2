// A tour of keytrail on a real GitHub pull-request payload. Run it with `npm start`.
import { createRequire } from "node:module";
import type { WebhookDefinition } from "@octokit/webhooks-examples";
import type { PullRequestEvent, User } from "@octokit/webhooks-types";
import { type AtRef, at, first, get, getOrThrow, pathOf, set, where } from "keytrail";
import { narrate } from "./narrate.js";

const webhooks: WebhookDefinition[] = createRequire(import.meta.url)("@octokit/webhooks-examples");
const examples = webhooks.find(({ name }) => name === "pull_request")?.examples as PullRequestEvent[];
const event = examples.find(({ action }) => action === "labeled") as PullRequestEvent;
const { heading, show } = narrate(import.meta.url);

heading("Read, with wildcards");
show(() => get(event, "pull_request.title"));
show(() => get(event, "pull_request.labels.*.name"));
show(() => get(event, "pull_request._links.*.href").length);
show(() => get(event, "pull_request.assignees.0.login"));

heading("Choose items by what they hold");
show(() => get(event, "pull_request.labels[name=bug].color"));
show(() => first(event, ["pull_request", "labels", where({ default: true }), "name"]));

heading("Write every match");
show(() => get(set(event, "pull_request.labels.*.color", "00ff00"), "pull_request.labels.*.color"));

heading("The same by proxy");
const labels = at(event).pull_request.labels.$each;
show(() => labels.name.$get());
show(() => labels.color.$set("0000ff").pull_request.labels[0]?.color);

heading("Proxies compose");
const login = pathOf<User>().login;
const shout = <Root>(text: AtRef<string, Root>): Root => text.$updateIn((current) => current.toUpperCase());
show(() => at(event).pull_request.assignees.$each.$at(login).$get());
show(() => pathOf<PullRequestEvent>().repository.owner.$at(login).$path);
show(() => shout(at(event).sender.$at(login)).sender.login);

heading("A mistyped path fails to compile, and says why at run time too");
// @ts-expect-error
show(() => getOrThrow(event, "pull_request.head.lable"));
