// Decides what the editors hold, and sees that replacing it loses nothing. The first edit of an example or a link
// starts a draft, and each replacement is a new entry in the browser's history.
import type { Typed } from "../link.js";
import { cameFromManual, readLink, readNote, writeAddress } from "./address.js";
import { type Draft, findDraft, listDrafts, removeDraft, saveDraft } from "./drafts.js";

export interface View {
  read(): Typed;
  /** `wayBack` is the user's own work, if something else takes its place. */
  show(typed: Typed, wayBack: Draft | undefined): void;
  warn(message: string): void;
}

const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join("-");

export class Workspace {
  /** Code from someone else's link is checked, but not run until that is asked for. */
  isTrusted = true;
  /** The draft in the editors, as this tab last saw it. An example or a link that is not edited has none. */
  draft: Draft | undefined;
  readonly #view: View;
  readonly #firstExample: Typed;
  #hasUnsavedEdits = false;

  constructor(view: View, firstExample: Typed) {
    this.#view = view;
    this.#firstExample = firstExample;
  }

  start(): void {
    this.#openAddress(cameFromManual());
    // This also fires when a link is pasted into the address bar.
    addEventListener("popstate", () => {
      this.#saveEdits();
      this.#openAddress(false);
    });
    addEventListener("pagehide", () => this.#saveEdits());
    document.addEventListener("visibilitychange", () => this.#saveEdits());
  }

  noteEdit(): void {
    this.#hasUnsavedEdits = true;
    // The history entry must name its draft at once, since a reload may come before the next pause.
    if (!this.draft) this.save();
  }

  trust(): void {
    if (this.draft && !this.isTrusted) this.#hasUnsavedEdits = true;
    this.isTrusted = true;
  }

  save(): void {
    this.#saveEdits();
    this.#writeAddress("replaceState");
  }

  open(typed: Typed, isTrusted: boolean): void {
    this.save();
    this.#show(typed, isTrusted);
    this.#writeAddress("pushState");
  }

  openDraft(id: string): void {
    this.save();
    const draft = findDraft(id);
    if (!draft) {
      this.#view.warn("That work is no longer saved.");
      return;
    }
    this.#show(draft.typed, draft.isTrusted, draft);
    this.#writeAddress("pushState");
  }

  forgetDrafts(): void {
    for (const draft of listDrafts()) removeDraft(draft);
    this.draft = undefined;
    this.#hasUnsavedEdits = false;
    this.#show(this.#view.read(), this.isTrusted);
  }

  #openAddress(trustsLink: boolean): void {
    const [note, linked] = [readNote(), readLink()];
    const isDamaged = !linked && location.hash !== "";
    const draft = listDrafts().find(({ id, typed }) => {
      if (note) return id === note.draftId;
      // An address with nothing to open gets the newest draft.
      return !linked || JSON.stringify(typed) === JSON.stringify(linked);
    });
    if (draft) this.#show(draft.typed, draft.isTrusted, draft);
    else if (linked) this.#show(linked, note?.isTrusted ?? trustsLink);
    else this.#show(this.#firstExample, true);
    this.#writeAddress("replaceState");
    if (isDamaged) this.#view.warn("This link is damaged, so what it held could not be restored.");
  }

  #show(typed: Typed, isTrusted: boolean, draft?: Draft): void {
    const wayBack = draft ? undefined : (this.draft ?? listDrafts()[0]);
    this.draft = draft;
    this.isTrusted = isTrusted;
    this.#view.show(typed, wayBack);
  }

  #saveEdits(): void {
    if (!this.#hasUnsavedEdits) return;
    this.#hasUnsavedEdits = false;
    // If another tab has changed the draft, both versions are kept.
    const previous = this.draft;
    const id = previous && findDraft(previous.id)?.savedAt === previous.savedAt ? previous.id : newId();
    this.draft = { id, savedAt: Date.now(), typed: this.#view.read(), isTrusted: this.isTrusted };
    if (!saveDraft(this.draft))
      this.#view.warn("This browser cannot save your work. Copy it before you close the page.");
  }

  #writeAddress(method: "pushState" | "replaceState"): void {
    writeAddress(method, this.#view.read(), { draftId: this.draft?.id, isTrusted: this.isTrusted });
  }
}
