import { hashOf, readHash, type Typed } from "./link.js";

const OWN_LINK = "keytrail-own-link";

export function saveLink(typed: Typed, isTrusted: boolean): void {
  const hash = hashOf(typed);
  history.replaceState(null, "", hash);
  try {
    sessionStorage.setItem(OWN_LINK, isTrusted ? hash : "");
  } catch {
    // Without storage, a reload only asks before it runs.
  }
}

/** Whether this tab made the link, so that a reload need not ask. */
export function isOwnLink(): boolean {
  try {
    return sessionStorage.getItem(OWN_LINK) === location.hash;
  } catch {
    return false;
  }
}

export function readLink(): Typed | undefined {
  const typed = readHash(location.hash);
  return typed && ("json" in typed || Object.hasOwn(EMBEDDED.samples, typed.sample)) ? typed : undefined;
}
