// The user's own work, kept in this browser. Each draft has a key of its own, so that tabs do not overwrite each other.
import type { Typed } from "../link.js";

const PREFIX = "keytrail-draft:";
const MAX_DRAFTS = 20;

export interface Draft {
  id: string;
  savedAt: number;
  typed: Typed;
  isTrusted: boolean;
}

/** The drafts that the browser refused to store. They last until the page is closed. */
const unstored = new Map<string, Draft>();

function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    // The storage is turned off or full, or holds something that is not JSON.
    return undefined;
  }
}

export function findDraft(id: string): Draft | undefined {
  const draft = unstored.get(id) ?? withStorage((storage) => JSON.parse(storage.getItem(PREFIX + id) ?? ""));
  return typeof draft?.typed?.code === "string" ? draft : undefined;
}

/** The newest comes first. */
export function listDrafts(): Draft[] {
  const stored = (withStorage(Object.keys) ?? [])
    .filter((key) => key.startsWith(PREFIX))
    .map((key) => key.slice(PREFIX.length));
  return [...new Set([...stored, ...unstored.keys()])]
    .flatMap((id) => findDraft(id) ?? [])
    .sort((one, other) => other.savedAt - one.savedAt);
}

export function removeDraft({ id }: Draft): void {
  unstored.delete(id);
  withStorage((storage) => storage.removeItem(PREFIX + id));
}

/** Returns whether the draft will outlast the page. */
export function saveDraft(draft: Draft): boolean {
  const isStored = withStorage((storage) => {
    storage.setItem(PREFIX + draft.id, JSON.stringify(draft));
    return true;
  });
  if (isStored) unstored.delete(draft.id);
  else {
    // After a reload, an older stored version would be opened instead of the address, which is up to date.
    removeDraft(draft);
    unstored.set(draft.id, draft);
  }
  for (const oldest of listDrafts().slice(MAX_DRAFTS)) removeDraft(oldest);
  return isStored ?? false;
}
