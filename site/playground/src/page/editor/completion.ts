// The list of suggestions. Monaco's own list mixes offsets from older and newer text when typing outruns the compiler,
// and then deletes code. Here, the question and every range come from one copy of the text.
import * as monaco from "monaco-editor/editor.js";
import type { Completion } from "../../messages.js";
import { connectCompiler } from "./compiler.js";

const { CompletionItemKind: Kind } = monaco.languages;

const KINDS: Record<string, monaco.languages.CompletionItemKind> = {
  class: Kind.Class,
  const: Kind.Variable,
  function: Kind.Function,
  interface: Kind.Interface,
  keyword: Kind.Keyword,
  let: Kind.Variable,
  method: Kind.Method,
  property: Kind.Field,
  string: Kind.Field,
  type: Kind.Interface,
};

/** Outside a string, these characters open no list. */
const STRING_TRIGGERS = ['"', "'", "`", "[", "=", "|", "/"];
/** The characters that stand between the keys of a path. */
const SEPARATOR = /[.[\]=|/<>!]/;

interface Question {
  code: string;
  offset: number;
  position: monaco.Position;
  wordStartColumn: number;
}

interface Item extends monaco.languages.CompletionItem {
  documentedBy?: Question;
}

/** The length of the whole steps that are already typed, and that the suggested path starts with. */
function settledLength(typed: string, suggested: string): number {
  let length = 0;
  for (let index = 0; index < typed.length && typed[index] === suggested[index]; index++) {
    const isLast = index === suggested.length - 1;
    if (SEPARATOR.test(typed.charAt(index)) && !isLast) length = index + 1;
  }
  return length;
}

function toItem({ name, kind, sortText, stringStart }: Completion, question: Question): Item {
  const { code, offset, position, wordStartColumn } = question;
  const { lineNumber, column } = position;
  const common = { kind: KINDS[kind] ?? Kind.Variable, sortText };
  if (stringStart === undefined) {
    const range = new monaco.Range(lineNumber, wordStartColumn, lineNumber, column);
    return { ...common, label: name, insertText: name, range, documentedBy: question };
  }

  // The compiler suggests whole paths. Only the new part is listed, so that it fits a narrow screen.
  const typed = code.slice(stringStart, offset);
  const settled = settledLength(typed, name);
  const key = name.slice(settled);
  const restOfKey = /^[\p{L}\d_$-]*/u.exec(code.slice(offset))?.[0] ?? "";
  return {
    ...common,
    label: key,
    insertText: key,
    // Keys come before wildcards and brackets.
    sortText: `${/^[\p{L}\d_$]/u.test(key) ? 0 : 1}${key}`,
    range: new monaco.Range(
      lineNumber,
      column - typed.length + settled,
      lineNumber,
      column + restOfKey.length,
    ),
    ...(key.endsWith("=") && { command: { id: "editor.action.triggerSuggest", title: "Suggest values" } }),
  };
}

/** Monaco takes any answer, even an empty one, for the answer to its newest question. So an outdated question gets none. */
const noAnswer = (): Promise<never> => new Promise(() => {});

export function provideCompletions(): void {
  monaco.languages.registerCompletionItemProvider("typescript", {
    triggerCharacters: [".", ...STRING_TRIGGERS],

    async provideCompletionItems(model, position, { triggerCharacter = "" }, token) {
      const question: Question = {
        code: model.getValue(),
        offset: model.getOffsetAt(position),
        position,
        wordStartColumn: model.getWordUntilPosition(position).startColumn,
      };
      const compiler = await connectCompiler();
      if (token.isCancellationRequested) return noAnswer();
      const completions = await compiler.complete(question.code, question.offset);
      if (token.isCancellationRequested) return noAnswer();
      const wanted = STRING_TRIGGERS.includes(triggerCharacter)
        ? completions.filter(({ stringStart }) => stringStart !== undefined)
        : completions;
      return {
        suggestions: wanted
          .filter(({ name }) => name !== "")
          .map((completion) => toItem(completion, question)),
      };
    },

    async resolveCompletionItem(item: Item) {
      if (!item.documentedBy) return item;
      const { code, offset } = item.documentedBy;
      const value = await (await connectCompiler()).document(code, offset, item.insertText);
      return value ? { ...item, documentation: { value } } : item;
    },
  });
}
