import type { Typed } from "../link.js";

/** The text of each sample, by its name. */
export const samples: ReadonlyMap<string, string> = new Map(
  Object.entries(EMBEDDED.samples).map(([name, value]) => [name, JSON.stringify(value, null, 2)]),
);

export const jsonOf = (typed: Typed): string =>
  "json" in typed ? typed.json : (samples.get(typed.sample) ?? "");

export function typedFrom(code: string, json: string): Typed {
  const sample = [...samples].find(([, text]) => text === json)?.[0];
  return sample ? { code, sample } : { code, json };
}
