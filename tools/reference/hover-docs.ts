// Reads the doc comment of each export, with the TypeScript compiler's own parser.
import path from "node:path";
import ts from "ts5";

export interface Parameter {
  name: string;
  isOptional: boolean;
  text: string;
}

/** What the doc comment of an export or a member says. A part that the comment lacks is empty. */
export interface HoverDoc {
  name: string;
  kind: "function" | "class" | "type" | "property";
  description: string;
  typeParameters: Parameter[];
  parameters: Parameter[];
  returns: string;
  throws: string[];
  examples: string[];
  /** The source text of a type alias without type parameters, which is simple enough to show. */
  definition: string;
  members: HoverDoc[];
  /** The parameters and type parameters that a caller must pass, but that the comment leaves out. */
  undocumented: string[];
  /** Tags that the reference cannot show. An `@` inside an example starts such a tag by accident. */
  unknownTags: string[];
}

const KNOWN_TAGS = ["param", "typeParam", "returns", "throws", "example"];

/** Users work with the members of these exports. The members of other types are internal. */
const WITH_MEMBERS = ["At", "PathOf", "Index", "PathError"];

export function readHoverDocs(entryFile: string): HoverDoc[] {
  const program = ts.createProgram([entryFile], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(entryFile);
  const entry = source && checker.getSymbolAtLocation(source);
  if (!entry) throw new Error(`${path.basename(entryFile)} is not a module`);

  return checker.getExportsOfModule(entry).map((symbol) => {
    const { name } = symbol;
    const declarations = declarationsOf(checker, symbol);
    const members = WITH_MEMBERS.includes(name)
      ? declarations.flatMap((node) => membersOf(checker, node))
      : [];
    return { ...readDoc(name, declarations), members: readMembers(members) };
  });
}

function declarationsOf(checker: ts.TypeChecker, symbol: ts.Symbol | undefined): ts.Declaration[] {
  const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
  return (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [];
}

/** The members of a class or an interface, or of all the interfaces that a type alias intersects. */
function membersOf(checker: ts.TypeChecker, node: ts.Node): ts.NamedDeclaration[] {
  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) return [...node.members];
  if (ts.isTypeAliasDeclaration(node)) return membersOf(checker, node.type);
  if (ts.isIntersectionTypeNode(node)) return node.types.flatMap((part) => membersOf(checker, part));
  if (!ts.isTypeReferenceNode(node)) return [];
  const declarations = declarationsOf(checker, checker.getSymbolAtLocation(node.typeName));
  return declarations.flatMap((declaration) => membersOf(checker, declaration));
}

/** Leaves out constructors, symbol keys, and overrides such as an Error's `name`. */
function readMembers(members: ts.NamedDeclaration[]): HoverDoc[] {
  const overloads = new Map<string, ts.Declaration[]>();
  for (const member of members) {
    if (!member.name || !ts.isIdentifier(member.name)) continue;
    if (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Override) continue;
    overloads.set(member.name.text, [...(overloads.get(member.name.text) ?? []), member]);
  }
  return [...overloads].map(([name, declarations]) => readDoc(name, declarations));
}

/** Only the first declaration is read, so its comment must describe all the overloads. */
function readDoc(name: string, declarations: ts.Declaration[]): HoverDoc {
  const [first] = declarations;
  if (!first) throw new Error(`${name} has no declaration`);
  const comment = ts.getJSDocCommentsAndTags(first).filter(ts.isJSDoc).at(-1);
  const tags = [...(comment?.tags ?? [])];
  const textsOf = (tagName: string): string[] =>
    tags.filter((tag) => tag.tagName.text === tagName).map(textOf);

  const declaredTypeParameters = isType(first) ? [...(first.typeParameters ?? [])] : [];
  const typeParameters = textsOf("typeParam").map((text) => readTypeParameter(text, declaredTypeParameters));
  const parameters = tags.filter(ts.isJSDocParameterTag).map(readParameter);
  const documented = [...typeParameters, ...parameters].map((parameter) => parameter.name);
  const expected = [
    ...declaredTypeParameters
      .filter((parameter) => !parameter.default)
      .map((parameter) => parameter.name.text),
    ...parameterNames(declarations),
  ];

  return {
    name,
    kind: kindOf(first),
    description: comment ? textOf(comment) : "",
    typeParameters,
    parameters,
    returns: textsOf("returns").join(" "),
    throws: textsOf("throws"),
    examples: textsOf("example"),
    definition: ts.isTypeAliasDeclaration(first) && !first.typeParameters ? first.getText() : "",
    members: [],
    undocumented: [...new Set(expected)].filter((parameter) => !documented.includes(parameter)),
    unknownTags: tags.map((tag) => tag.tagName.text).filter((tagName) => !KNOWN_TAGS.includes(tagName)),
  };
}

function isType(node: ts.Node): node is ts.TypeAliasDeclaration | ts.InterfaceDeclaration {
  return ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);
}

function kindOf(node: ts.Node): HoverDoc["kind"] {
  if (ts.isFunctionLike(node)) return "function";
  if (ts.isClassDeclaration(node)) return "class";
  return isType(node) ? "type" : "property";
}

function textOf(node: ts.JSDoc | ts.JSDocTag): string {
  return (ts.getTextOfJSDocComment(node.comment) ?? "").trim();
}

function readParameter(tag: ts.JSDocParameterTag): Parameter {
  return { name: tag.name.getText(), isOptional: tag.isBracketed, text: textOf(tag) };
}

/** The compiler does not know `@typeParam`, so the name arrives as the first word of the text. */
function readTypeParameter(tagText: string, declared: ts.TypeParameterDeclaration[]): Parameter {
  const [firstWord = "", ...words] = tagText.split(/\s+/);
  const name = firstWord.replace(/^\[|\]$/g, "");
  const hasDefault = declared.some((parameter) => parameter.name.text === name && parameter.default);
  return { name, isOptional: hasDefault || name !== firstWord, text: words.join(" ") };
}

/** The parameters that a caller sees. A rest parameter and `this` only steer the compiler. */
function parameterNames(declarations: ts.Declaration[]): string[] {
  const signatures = declarations.flatMap((node) => (ts.isFunctionLike(node) ? [node] : []));
  const overloads = signatures.filter((signature) => !("body" in signature && signature.body));
  return (overloads.length > 0 ? overloads : signatures)
    .flatMap((signature) => signature.parameters.filter((parameter) => !parameter.dotDotDotToken))
    .map((parameter) => parameter.name.getText())
    .filter((name) => name !== "this");
}
