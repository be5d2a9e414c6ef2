// The compiler prints a call's data type twice, with a line for each key, which pushes the return type out of sight.

const WIDTH = 72;

/** The rest parameter that makes an overload drop out when its path is bad. A caller never passes it. */
const OVERLOAD_GUARD = "...none:";

/** Lays out the compiler's hover text so that it fits a small box. */
export function layOutHover(hover: string): string {
  const parts = topLevelParts(hover);
  const list = parts.findIndex((part) => /^[(:=]/.test(part));
  const parameterList = parts[list];
  if (!parameterList?.startsWith("(")) return compact(hover);

  // Type arguments that are written out only repeat the types of the parameters.
  const isWrittenOut = (part: string): boolean =>
    part.startsWith("<") && itemsOf(part).some((item) => !/^[a-z]/i.test(item));
  const name = parts
    .slice(0, list)
    .filter((part) => !isWrittenOut(part))
    .join("");
  const parameters = itemsOf(parameterList).filter((parameter) => !parameter.startsWith(OVERLOAD_GUARD));
  const result = compact(parts.slice(list + 1).join(""));

  const short = `${oneLine(name)}(${parameters.join(", ")})${result}`;
  if (short.length <= WIDTH || parameters.length === 0) return short;
  return `${oneLine(name)}(\n  ${parameters.join(",\n  ")}\n)${result}`;
}

/** Splits a text into single characters, except that a string, an arrow or a bracketed group stays whole. */
function topLevelParts(text: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  for (const [token] of text.matchAll(/"(?:\\.|[^"\\])*"|`[^`]*`|=>|./gs)) {
    parts.push(depth === 0 ? token : parts.pop() + token);
    if (/^[<({[]$/.test(token)) depth++;
    else if (/^[>)}\]]$/.test(token)) depth--;
  }
  return parts;
}

/** The items of a bracketed list, each on one line. */
function itemsOf(list: string): string[] {
  const items = [""];
  for (const part of topLevelParts(list.slice(1, -1))) items.push(part === "," ? "" : items.pop() + part);
  return items.map((item) => oneLine(item).trim()).filter(Boolean);
}

function oneLine(text: string): string {
  return text.replace(/;\n\s*\}/g, " }").replace(/\n\s*/g, " ");
}

function compact(text: string): string {
  const short = oneLine(text);
  return short.length <= WIDTH ? short : text.replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));
}
