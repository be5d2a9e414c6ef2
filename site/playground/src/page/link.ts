// What was typed, kept in the address. The part after `#` is never sent to a server.
import lzString from "lz-string";

/** `sample` names the data while it is unchanged, which keeps most links short. */
export type Typed = { code: string } & ({ sample: string } | { json: string });

const OWN_LINK = "keytrail-own-link";

export function saveLink(typed: Typed, isTrusted: boolean): void {
  const hash = `#${lzString.compressToEncodedURIComponent(JSON.stringify(typed))}`;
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

/** What the link holds, or `undefined` if it is damaged. */
export function readLink(): Typed | undefined {
  try {
    const { code, sample, json } = JSON.parse(
      lzString.decompressFromEncodedURIComponent(location.hash.slice(1)),
    );
    if (typeof code !== "string") return undefined;
    if (typeof json === "string") return { code, json };
    return Object.hasOwn(EMBEDDED.samples, sample) ? { code, sample } : undefined;
  } catch {
    return undefined;
  }
}
