// The compiler prints a call's data type twice, with a line for each key, which pushes the return type out of sight.

const WIDTH = 72;
const SMALL_OBJECT = 48;

/** The rest parameter that makes an overload drop out when its path is bad. A caller never passes it. */
const OVERLOAD_GUARD = "...none:";

/** Lays out the compiler's hover text so that it fits a small box. */
export function layOutHover(hover: string): string {
  // The rest of such a hover repeats the signature that declares the type parameter.
  const [typeParameter] = /^\(type parameter\) [\w$]+/.exec(hover) ?? [];
  if (typeParameter) return typeParameter;

  const parts = topLevelParts(withoutLabels(hover));
  const list = parts.findIndex((part) => /^[(:=]/.test(part));
  const parameterList = parts[list];
  if (!parameterList?.startsWith("(")) return compact(parts.join(""));

  // Type arguments that are written out only repeat the types of the parameters.
  const isWrittenOut = (part: string): boolean =>
    part.startsWith("<") && itemsOf(part).some((item) => !/^[a-z]/i.test(item));
  const name = parts
    .slice(0, list)
    .filter((part) => !isWrittenOut(part))
    .join("");
  const parameters = itemsOf(parameterList).filter((parameter) => !parameter.startsWith(OVERLOAD_GUARD));
  const result = compact(parts.slice(list + 1).join(""));

  // Without the keyword, the highlighter would take the signature for a call.
  const isBareName = /^[\w$]+(<.*>)?$/s.test(name) && !parts.slice(0, list).includes(".");
  const head = `${isBareName ? "function " : ""}${oneLine(name)}`;
  const short = `${head}(${parameters.join(", ")})${result}`;
  if (short.length <= WIDTH || parameters.length === 0) return short;
  return `${head}(\n  ${parameters.join(",\n  ")}\n)${result}`;
}

/** Drops what the compiler says around a type, such as `(alias)`, `import get` and `(+5 overloads)`. */
function withoutLabels(hover: string): string {
  return hover
    .replace(/^\([a-z ]+\) /gm, "")
    .replace(/\n(import|export) .+$/, "")
    .replace(/ \(\+\d+ overloads?\)$/, "");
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

/** Puts a short type on one line. In a long type, each small object takes one line, and the indents are halved. */
function compact(text: string): string {
  if (oneLine(text).length <= WIDTH) return oneLine(text);
  return text
    .replace(/\{\n[^{}]*\}/g, (object) => (oneLine(object).length <= SMALL_OBJECT ? oneLine(object) : object))
    .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));
}
