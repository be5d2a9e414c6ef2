// Instantiation counts are deterministic, so unlike times they can be guarded here.
import { expect, test } from "vitest";
import { callContests, keytrailInstantiations, lodashInstantiations } from "../../bench/types/calls.js";
import { filteredPaths, manyPaths, program, subjects } from "../../bench/types/subjects.js";
import { compile, versions } from "../../tools/compilers.js";

/** The limits are counted on TypeScript 7. */
const counted = test.runIf(versions.includes("7"));

function instantiations(library, declaration: string, paths: string[]): number {
  const { errors, instantiations } = compile("7", { "main.ts": program(library, declaration, paths) });
  expect(errors).toEqual([]);
  return instantiations;
}

counted.each(callContests)("1,000 calls of $name cost at most $limit times lodash's reads", (contest) =>
  expect(keytrailInstantiations(contest) / lodashInstantiations()).toBeLessThanOrEqual(contest.limit),
);

/** A quarter of AutoPath leaves room to double unnoticed on the large types, so there is a ceiling too. */
const CEILING = 14_000;

counted.each(subjects)("20 reads of $name cost a quarter of AutoPath at most", ({ declaration, paths }) => {
  expect(new Set(paths).size).toBe(20);
  const quarter = instantiations("ts-toolbelt AutoPath", declaration, paths) / 4;
  expect(instantiations("keytrail", declaration, paths)).toBeLessThanOrEqual(Math.min(quarter, CEILING));
});

counted.each(subjects)("20 filtered reads of $name cost three times the plain ones at most", (subject) => {
  const [plain, filtered] = [subject.paths, filteredPaths(subject)].map((paths) =>
    instantiations("keytrail", subject.declaration, paths),
  );
  expect(filtered).toBeLessThanOrEqual(plain * 3);
});

counted("200 different calls cost 12 times what 20 do at most", () => {
  expect(new Set(manyPaths(200)).size).toBe(200);
  const [few, many] = [20, 200].map((count) =>
    instantiations("keytrail", "type Data = HTMLElement;", manyPaths(count)),
  );
  expect(many).toBeLessThanOrEqual(few * 12);
});

test.each(versions)("TypeScript %s takes long paths, wide types and large searches", (version) => {
  const source = `
    import type { WebhookEvent } from "@octokit/webhooks-types";
    import type { Node } from "estree";
    import { at, get, set, setIn } from "keytrail";
    import type { Deployment } from "kubernetes-types/apps/v1.js";
    interface Link { next: Link; list: [Link]; value: number }
    interface Wide { ${Array.from({ length: 5000 }, (_, index) => `key${index}: { n: ${index} }`).join("; ")} }
    declare const link: Link, wide: Wide, event: WebhookEvent, node: Node, deployment: Deployment;
    get(link, "${"next.".repeat(200)}value") satisfies number;
    get(link, "${"list[0].".repeat(50)}value") satisfies number;
    get(link, "${"/next".repeat(50)}/value") satisfies number;
    get(link, [${'"next", '.repeat(50)}"value"]) satisfies number;
    at(link)${".next".repeat(50)}.value.$get() satisfies number;
    set(link, "${"next.".repeat(50)}value", 1);
    // @ts-expect-error
    get(link, "${"next.".repeat(50)}valeu");
    get(wide, "key4999.n") satisfies 4999;
    get(wide, "*.n") satisfies number[];
    at(wide).key7.n.$set(7);
    // @ts-expect-error
    get(wide, "key5000.n");
    get(event, "**.login") satisfies unknown[];
    get(deployment, "**.containerPort") satisfies (number | string)[];
    setIn(node, "**.computed", false);
    setIn(node, "**.left", { type: "Identifier", name: "x" });
    setIn(event, "repository.name", "x");
    <K extends keyof CSSStyleDeclaration>(element: HTMLElement, key: K) => get(element, ["style", key]);
    <T extends HTMLElement, K extends keyof CSSStyleDeclaration>(all: T[], key: K, value: CSSStyleDeclaration[K]) =>
      setIn(all, [0, "style", key], value);`;
  expect(compile(version, { "main.ts": source }).errors).toEqual([]);
});
