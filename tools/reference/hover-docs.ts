// Reads the doc comment of each export, with the TypeScript compiler's own parser.
import path from "node:path";
import ts from "ts5";

export interface Parameter {
  name: string;
  /** The place in the argument list. Two overloads may give one place different names. */
  position: number;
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
  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node))
    return [...node.members].flatMap((member) => methodsBehind(checker, member));
  if (ts.isTypeAliasDeclaration(node)) return membersOf(checker, node.type);
  if (ts.isIntersectionTypeNode(node)) return node.types.flatMap((part) => membersOf(checker, part));
  if (!ts.isTypeReferenceNode(node)) return [];
  const declarations = declarationsOf(checker, checker.getSymbolAtLocation(node.typeName));
  return declarations.flatMap((declaration) => membersOf(checker, declaration));
}

/** A property such as `get: Index.Get<Data>` stands for the overloads of a method. Any other member stands for itself. */
function methodsBehind(checker: ts.TypeChecker, member: ts.NamedDeclaration): ts.NamedDeclaration[] {
  if (!ts.isPropertySignature(member)) return [member];
  const signatures = checker.getTypeAtLocation(member).getCallSignatures();
  const methods = signatures.map((signature) => signature.getDeclaration()).filter(ts.isMethodSignature);
  return methods.length > 0 ? methods : [member];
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

/** The comment on the first declaration describes all the overloads. Later comments can only add parameters. */
function readDoc(name: string, declarations: ts.Declaration[]): HoverDoc {
  const [first] = declarations;
  if (!first) throw new Error(`${name} has no declaration`);
  const comment = commentOf(first);
  const tags = [...(comment?.tags ?? [])];
  const textsOf = (tagName: string): string[] =>
    tags.filter((tag) => tag.tagName.text === tagName).map(textOf);

  const declaredTypeParameters = isType(first) ? [...(first.typeParameters ?? [])] : [];
  const declaredParameters = parametersOf(declarations);
  const typeParameters = textsOf("typeParam").map((text, index) =>
    readTypeParameter(text, index, declaredTypeParameters),
  );
  const parameters = readParameters(declarations, declaredParameters);
  const documented = [...typeParameters, ...parameters].map((parameter) => parameter.name);
  const expected = [
    ...declaredTypeParameters
      .filter((parameter) => !parameter.default)
      .map((parameter) => parameter.name.text),
    ...declaredParameters.map((parameter) => parameter.name),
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

function commentOf(node: ts.Node): ts.JSDoc | undefined {
  return ts.getJSDocCommentsAndTags(node).filter(ts.isJSDoc).at(-1);
}

function textOf(node: ts.JSDoc | ts.JSDocTag): string {
  return (ts.getTextOfJSDocComment(node.comment) ?? "").trim();
}

type DeclaredParameter = Omit<Parameter, "text">;

function readParameters(declarations: ts.Declaration[], declared: DeclaredParameter[]): Parameter[] {
  const [ofFirst = [], ...ofLater] = declarations.map((node) =>
    [...(commentOf(node)?.tags ?? [])]
      .filter(ts.isJSDocParameterTag)
      .map((tag, index) => readParameter(tag, index, declared)),
  );
  const parameters = [...ofFirst];
  for (const later of ofLater.flat()) {
    const isTaken = parameters.some(
      ({ name, position }) => name === later.name || position === later.position,
    );
    // The first overload works without this parameter, so it is optional.
    if (!isTaken) parameters.push({ ...later, isOptional: true });
  }
  return parameters;
}

function readParameter(tag: ts.JSDocParameterTag, index: number, declared: DeclaredParameter[]): Parameter {
  const name = tag.name.getText();
  const namesakes = declared.filter((parameter) => parameter.name === name);
  return {
    name,
    position: namesakes[0]?.position ?? index,
    isOptional: tag.isBracketed || namesakes.some((parameter) => parameter.isOptional),
    text: textOf(tag),
  };
}

/** The compiler does not know `@typeParam`, so the name arrives as the first word of the text. */
function readTypeParameter(
  tagText: string,
  position: number,
  declared: ts.TypeParameterDeclaration[],
): Parameter {
  const [firstWord = "", ...words] = tagText.split(/\s+/);
  const name = firstWord.replace(/^\[|\]$/g, "");
  const hasDefault = declared.some((parameter) => parameter.name.text === name && parameter.default);
  return { name, position, isOptional: hasDefault || name !== firstWord, text: words.join(" ") };
}

/** The parameters that a caller sees, in all the overloads. A rest parameter and `this` only steer the compiler. */
function parametersOf(declarations: ts.Declaration[]): DeclaredParameter[] {
  const signatures = declarations.flatMap((node) => (ts.isFunctionLike(node) ? [node] : []));
  const overloads = signatures.filter((signature) => !("body" in signature && signature.body));
  return (overloads.length > 0 ? overloads : signatures).flatMap((signature) =>
    signature.parameters
      .filter((parameter) => !parameter.dotDotDotToken && parameter.name.getText() !== "this")
      .map((parameter, position) => ({
        name: parameter.name.getText(),
        position,
        isOptional: Boolean(parameter.questionToken ?? parameter.initializer),
      })),
  );
}
