// The format of a link: JSON, compressed into the part after `#`, which is never sent to a server.
// People keep these links, so every one that was ever made must go on opening.
// The manual's build also imports this file, so it must not use the DOM.
import lzString from "lz-string";

/** `sample` names the data while it is unchanged, which keeps most links short. */
export type Typed = { code: string } & ({ sample: string } | { json: string });

export function hashOf(typed: Typed): string {
  return `#${lzString.compressToEncodedURIComponent(JSON.stringify(typed))}`;
}

/** The end of a link, from its `#` on, that opens `code` with no data. */
export function hashForCode(code: string): string {
  return hashOf({ code, json: "" });
}

/** What a link holds, or `undefined` if it is damaged. */
export function readHash(hash: string): Typed | undefined {
  try {
    const { code, sample, json } = JSON.parse(lzString.decompressFromEncodedURIComponent(hash.slice(1)));
    if (typeof code !== "string") return undefined;
    if (typeof json === "string") return { code, json };
    return typeof sample === "string" ? { code, sample } : undefined;
  } catch {
    return undefined;
  }
}
