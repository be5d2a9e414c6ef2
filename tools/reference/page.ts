// Lays out the hover docs as the Markdown of `docs/api.md`.
import { anchorsOf } from "../anchors.js";
import { exportsIn, functionSections, type Section, sections, typeSection } from "./contents.js";
import type { HoverDoc, Parameter } from "./hover-docs.js";

const OPENING = `<!-- Generated from the doc comments in src. To change this page, edit them and run: npm run docs -->

# API reference`;

const CONVENTIONS = `Import every name from \`"keytrail"\`. The signatures on this page are simplified, and \`?\` marks what you can leave out.
Each code under **Throws** is the \`code\` of a [\`PathError\`](#patherror).
Every function that takes a path throws \`syntax\` if the path is malformed, and \`limit\` if the path is [too long](safety.md#limits).`;

export function renderPage(docs: HoverDoc[]): string {
  const entries = sections.flatMap((section) => [
    `## ${section.title}`,
    section.introduction,
    ...exportsIn(section).flatMap((name) => docs.filter((doc) => doc.name === name).flatMap(renderEntry)),
  ]);
  const tables = [renderTasks("Function", functionSections), renderTasks("Type", [typeSection])];
  return `${[OPENING, ...tables, CONVENTIONS, ...entries].join("\n\n")}\n`;
}

function renderTasks(column: string, listed: Section[]): string {
  const headings = sections.flatMap((section) => [section.title, ...exportsIn(section)]);
  const anchors = anchorsOf(headings);
  const link = (name: string): string => `[\`${name}\`](#${anchors[headings.indexOf(name)]})`;
  const rows = listed
    .flatMap((section) => section.rows)
    .map(([task, ...names]) => `| ${task} | ${names.map(link).join(", ")} |`);
  return [`| Task | ${column} |`, "| --- | --- |", ...rows].join("\n");
}

/** The blocks of one entry. A part that the hover doc lacks is left out. */
export function renderEntry(doc: HoverDoc): string[] {
  return [
    `### ${doc.name}`,
    codeBlock(signatureOf(doc)),
    doc.description,
    labelledList("Type parameters", doc.typeParameters.map(describeParameter)),
    labelledList("Parameters", doc.parameters.map(describeParameter)),
    doc.returns && `**Returns**\n\n${doc.returns}`,
    labelledList("Throws", doc.throws.map(oneLine)),
    labelledList("Members", doc.members.map(describeMember)),
    doc.examples.length > 0 ? ["**Example**", ...doc.examples.map(codeBlock)].join("\n\n") : "",
  ].filter((block) => block !== "");
}

/** The real signatures are too complicated to read, so this one is made from the documented names. */
function signatureOf(doc: HoverDoc): string {
  const generics = doc.typeParameters.length > 0 ? `<${listNames(doc.typeParameters)}>` : "";
  switch (doc.kind) {
    case "function":
      return `${doc.name}${generics}(${listNames(doc.parameters)})`;
    case "class":
      return `class ${doc.name}`;
    case "type":
      return doc.definition.replace(/^export /, "") || `type ${doc.name}${generics}`;
    case "property":
      return doc.name;
  }
}

/** Parameters that share a position are alternatives, as in `where(test | fields)`. */
function listNames(parameters: Parameter[]): string {
  const positions = [...new Set(parameters.map(({ position }) => position))];
  const namesAt = (position: number): string[] =>
    parameters
      .filter((parameter) => parameter.position === position)
      .map(({ name, isOptional }) => (isOptional ? `${name}?` : name));
  return positions.map((position) => namesAt(position).join(" | ")).join(", ");
}

function describeParameter({ name, isOptional, text }: Parameter): string {
  return `\`${name}\`${isOptional ? " (optional)" : ""}: ${oneLine(text)}`;
}

function describeMember(member: HoverDoc): string {
  const details = [
    ...member.parameters.map(describeParameter),
    ...(member.returns ? [`Returns: ${oneLine(member.returns)}`] : []),
    ...member.throws.map((text) => `Throws ${oneLine(text)}`),
  ];
  // A description may hold a list of its own, so its lines are kept and indented.
  const summary = `\`${signatureOf(member)}\`: ${member.description.replace(/\n(?=.)/g, "\n  ")}`;
  return [summary, ...details.map((detail) => `  - ${detail}`)].join("\n");
}

function labelledList(label: string, items: string[]): string {
  return items.length > 0 ? `**${label}**\n\n${items.map((item) => `- ${item}`).join("\n")}` : "";
}

function codeBlock(code: string): string {
  return `\`\`\`ts\n${code}\n\`\`\``;
}

function oneLine(text: string): string {
  return text.replace(/\s*\n\s*/g, " ");
}
