// The menu of examples and drafts, and the menu of samples.
import { samples } from "./data/samples.js";
import { byId } from "./dom.js";
import { examples } from "./examples.js";
import type { Typed } from "./link.js";
import { type Draft, listDrafts } from "./work/drafts.js";

const MAX_TITLE = 36;

interface Choices {
  onExample(example: Typed): void;
  onDraft(id: string): void;
  onSample(name: string): void;
}

export interface Menus {
  /** Selects the entries that stand for what the editors hold. */
  update(typed: Typed, draft: Draft | undefined): void;
}

/** The time, and the last line of code, which is the likeliest to differ from the example that the draft began as. */
function titleOf({ typed, savedAt }: Draft): string {
  const line =
    typed.code
      .match(/^.*\w.*$/gm)
      ?.at(-1)
      ?.trim() ?? "No code";
  const time = new Date(savedAt).toLocaleString([], {
    month: "short",
    day: "numeric",
    hour: "numeric",
    minute: "2-digit",
  });
  return `${line.length > MAX_TITLE ? `${line.slice(0, MAX_TITLE)}…` : line} (${time})`;
}

export function createMenus({ onExample, onDraft, onSample }: Choices): Menus {
  const [codeMenu, sampleMenu] = [byId<HTMLSelectElement>("example"), byId<HTMLSelectElement>("sample")];
  const draftGroup = byId("drafts");
  byId("examples").append(...Object.keys(examples).map((name) => new Option(name)));
  sampleMenu.append(...[...samples.keys()].map((name) => new Option(name)));

  codeMenu.onchange = () => {
    const example = examples[codeMenu.value];
    if (example) onExample(example);
    else onDraft(codeMenu.value);
  };
  sampleMenu.onchange = () => onSample(sampleMenu.value);

  return {
    update(typed, draft) {
      const drafts = listDrafts();
      draftGroup.replaceChildren(
        ...drafts.map((each) => new Option(each.id === draft?.id ? "Your own code" : titleOf(each), each.id)),
      );
      draftGroup.hidden = byId("forget").hidden = drafts.length === 0;
      const sample = "sample" in typed ? typed.sample : "";
      const example = Object.entries(examples).find(
        ([, each]) => each.code === typed.code && each.sample === sample,
      );
      codeMenu.value = draft?.id ?? example?.[0] ?? "";
      sampleMenu.value = sample;
    },
  };
}
