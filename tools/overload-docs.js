// The source documents a function once, on its first overload. An editor shows only the comment of the overload that a
// call resolves to, so the build copies that comment to the others. In every overload's comment, it also removes each
// `@param` that the overload lacks, and documents `...none`.
import ts from "ts5";

/** The rest parameter that makes an overload drop out when its path is bad. Signature help shows it. */
const GUARD = { name: "none", text: "Pass nothing here. It selects the overload." };

/**
 * @param {string} text The text of a declaration file.
 * @returns {string} The same text, with a fitting comment on every overload of a documented function.
 */
export function documentOverloads(text) {
  const file = ts.createSourceFile("index.d.ts", text, ts.ScriptTarget.Latest, true);
  const lists = [
    file.statements,
    ...file.statements.filter(ts.isInterfaceDeclaration).map((node) => node.members),
  ];
  const edits = lists.flatMap(editsFor).sort((left, right) => right.start - left.start);
  return edits.reduce(
    (edited, { start, end, comment }) => edited.slice(0, start) + comment + edited.slice(end),
    text,
  );
}

/**
 * @param {readonly ts.Node[]} siblings
 * @returns {{ start: number, end: number, comment: string }[]}
 */
function editsFor(siblings) {
  const overloads = siblings.filter((node) => ts.isFunctionDeclaration(node) || ts.isMethodSignature(node));
  return overloads.flatMap((overload) => {
    const first = overloads.find((other) => other.name?.getText() === overload.name?.getText());
    const own = commentOf(overload);
    const comment = own ?? commentOf(first ?? overload);
    if (!comment) return [];
    const names = overload.parameters.map((parameter) => parameter.name.getText());
    const end = overload.getStart();
    return [{ start: own?.getStart() ?? end, end, comment: `${forParameters(comment.getText(), names)}\n` }];
  });
}

/**
 * @param {ts.Node} node
 * @returns {ts.JSDoc | undefined}
 */
function commentOf(node) {
  return ts.getJSDocCommentsAndTags(node).filter(ts.isJSDoc).at(-1);
}

/**
 * Leaves out the parameters that the overload lacks, and adds the guard if the overload has it.
 *
 * @param {string} comment
 * @param {string[]} names
 * @returns {string}
 */
function forParameters(comment, names) {
  const lines = comment.split("\n").filter((line) => {
    const name = /@param \[?(\w+)/.exec(line)?.[1];
    return name === undefined || names.includes(name);
  });
  if (names.includes(GUARD.name)) {
    const afterLast = lines.findLastIndex((line) => line.includes("@param")) + 1;
    lines.splice(afterLast, 0, `* @param ${GUARD.name} ${GUARD.text}`);
  }
  return lines.join("\n");
}
