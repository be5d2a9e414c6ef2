// The address bar and the entries of the browser's history. The address is always a link to what the page shows.
import { samples } from "../data/samples.js";
import { hashOf, readHash, type Typed } from "../link.js";

/** Chromium cannot load an address of two million characters, not even to reload the page. */
const MAX_HASH_LENGTH = 1_000_000;

/** What this tab knows about a history entry. A link from elsewhere has no such note. */
export interface Note {
  draftId: string | undefined;
  isTrusted: boolean;
}

export function writeAddress(method: "pushState" | "replaceState", typed: Typed, note: Note): void {
  const hash = hashOf(typed);
  history[method]({ note }, "", hash.length > MAX_HASH_LENGTH ? location.pathname : hash);
}

export const readNote = (): Note | undefined => history.state?.note;

/** What the address holds, or `undefined` if it holds nothing or is damaged. */
export function readLink(): Typed | undefined {
  const typed = readHash(location.hash);
  return typed && ("json" in typed || samples.has(typed.sample)) ? typed : undefined;
}

/** The manual's examples are as trustworthy as the playground's own. */
export const cameFromManual = (): boolean => document.referrer.startsWith(new URL("../", location.href).href);
