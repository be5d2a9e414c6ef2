// Finds the parts of a page's program that one example depends on.
import ts from "typescript";
import { contains, type Example } from "./program.js";

/** The playground runs in a browser. */
const NODE_GLOBALS = ["process", "Buffer", "require", "global"];

/** The functions and methods of keytrail that change their data. */
const IN_PLACE = /^\$?(set|update|remove|insert)$/;

/** This checker only has to find where a name is declared, so it reads no other file. */
export function checkerOf(source: ts.SourceFile): ts.TypeChecker {
  const options: ts.CompilerOptions = { noLib: true, noResolve: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => source };
  return ts.createProgram([source.fileName], options, host).getTypeChecker();
}

/** An example's statements, the declarations and imported names that they use, and the earlier writes to those. */
export function needsOfExample(
  source: ts.SourceFile,
  example: Example,
  checker: ts.TypeChecker,
): Set<ts.Node> {
  const needs = needsOf(statementsOf(source, example), checker);
  const isNeededVariable = (node: ts.Node): boolean => ts.isVariableStatement(node) && needs.has(node);
  const earlier = source.statements.filter((statement) => statement.end <= example.start);
  // The last write comes first, because a write can need more variables, which earlier writes have changed.
  for (const write of earlier.filter(mayWrite).reverse()) {
    const ofWrite = [...needsOf([write], checker)];
    if (ofWrite.some(isNeededVariable)) for (const node of ofWrite) needs.add(node);
  }
  return needs;
}

function statementsOf(source: ts.SourceFile, example: Example): ts.Statement[] {
  // An example of the reference stands in a block, which starts before the example does.
  const isWrapper = (statement: ts.Statement): statement is ts.Block =>
    ts.isBlock(statement) && statement.getStart() < example.start;
  return source.statements
    .flatMap((statement) => (isWrapper(statement) ? [...statement.statements] : [statement]))
    .filter((statement) => contains(example, statement.getStart()) && !ts.isImportDeclaration(statement));
}

function descendantsOf(node: ts.Node): ts.Node[] {
  return [node, ...node.getChildren().flatMap(descendantsOf)];
}

/** The given statements, and the top-level statements and imported names that they use, directly or not. */
function needsOf(statements: ts.Node[], checker: ts.TypeChecker): Set<ts.Node> {
  const needs = new Set(statements);
  for (const need of needs) {
    for (const name of descendantsOf(need).filter(ts.isIdentifier)) {
      const symbol = ts.isShorthandPropertyAssignment(name.parent)
        ? checker.getShorthandAssignmentValueSymbol(name.parent)
        : checker.getSymbolAtLocation(name);
      for (const declaration of symbol?.declarations ?? []) {
        const owner = ts.findAncestor(
          declaration,
          (node) => needs.has(node) || ts.isImportSpecifier(node) || ts.isSourceFile(node.parent),
        );
        if (owner) needs.add(owner);
      }
    }
  }
  return needs;
}

/** A statement that neither declares a name nor states a result is there only for its effect. */
function mayWrite(statement: ts.Statement): boolean {
  const isCode =
    ts.isExpressionStatement(statement) ||
    ts.isIterationStatement(statement, false) ||
    ts.isTryStatement(statement) ||
    ts.isIfStatement(statement);
  if (isCode && !/; \/\/ .*(=>|throws)/.test(lineOf(statement))) return true;
  return callsInPlace(statement);
}

function callsInPlace(node: ts.Node): boolean {
  // To declare a function is not to run it.
  if (ts.isFunctionLike(node)) return false;
  if (
    ts.isCallExpression(node) &&
    IN_PLACE.test(node.expression.getLastToken()?.getText() ?? node.expression.getText())
  )
    return true;
  return node.getChildren().some(callsInPlace);
}

export function needsMoreThanKeytrail(need: ts.Node, checker: ts.TypeChecker): boolean {
  const imported = ts.findAncestor(need, ts.isImportDeclaration);
  if (imported) return imported.moduleSpecifier.getText() !== '"keytrail"';
  const isNodeGlobal = (node: ts.Node): boolean =>
    ts.isIdentifier(node) &&
    NODE_GLOBALS.includes(node.text) &&
    !checker.getSymbolAtLocation(node)?.declarations;
  const isJsx = (node: ts.Node): boolean => ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node);
  return descendantsOf(need).some((node) => isJsx(node) || isNodeGlobal(node));
}

/** A statement with the comments that belong to it: those above it, and the rest of its last line. */
export function lineOf(statement: ts.Statement): string {
  const { text } = statement.getSourceFile();
  const [comment] = ts.getLeadingCommentRanges(text, statement.pos) ?? [];
  return text.slice(comment?.pos ?? statement.getStart(), text.indexOf("\n", statement.end));
}
