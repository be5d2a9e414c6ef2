// The editor's TypeScript worker, which also tells the type of each statement and prepares the code to run.
import { initialize, TypeScriptWorker } from "monaco-editor/languages/features/typescript/ts.worker.js";
import type TypeScript from "ts5";
import { type Analysis, CODE_FILE, type Compiler, type Completion } from "../../messages.js";
import { analyse, errorsOf } from "./analyse.js";
import { shortSignatureAt } from "./short-signature.js";
import { ts } from "./syntax.js";

class PlaygroundWorker extends TypeScriptWorker implements Compiler {
  /** The code of the request that is being answered. Monaco's copy of the editor may be newer than that. */
  #requested: string | undefined;

  #ask<Answer>(code: string, question: (service: TypeScript.LanguageService) => Answer): Answer {
    this.#requested = code;
    try {
      return question(this.getLanguageService());
    } finally {
      this.#requested = undefined;
    }
  }

  override getScriptSnapshot(fileName: string): TypeScript.IScriptSnapshot | undefined {
    return fileName === CODE_FILE && this.#requested !== undefined
      ? ts.ScriptSnapshot.fromString(this.#requested)
      : super.getScriptSnapshot(fileName);
  }

  /** The code is its own version, so that the compiler reuses its work whoever supplied the code. */
  override getScriptVersion(fileName: string): string {
    const snapshot = fileName === CODE_FILE ? this.getScriptSnapshot(fileName) : undefined;
    return snapshot?.getText(0, snapshot.getLength()) ?? super.getScriptVersion(fileName);
  }

  override async getQuickInfoAtPosition(
    fileName: string,
    offset: number,
  ): Promise<TypeScript.QuickInfo | undefined> {
    const service = this.getLanguageService();
    const info = service.getQuickInfoAtPosition(fileName, offset);
    const text = info && shortSignatureAt(service.getProgram() as TypeScript.Program, offset);
    if (!text) return info;
    // The tags describe each parameter and give an example, which makes the popup as tall as the page.
    return { ...info, displayParts: [{ kind: "text", text }], tags: [] };
  }

  async analyse(code: string): Promise<Analysis> {
    const analysis = this.#ask(code, analyse);
    // The replacement has the same length, so that every offset stays as it is.
    const unsuppressed = code.replaceAll("@ts-expect-error", " ts-expect-error");
    if (unsuppressed === code) return analysis;
    const expected = this.#ask(unsuppressed, errorsOf)
      .filter(({ start }) => !analysis.errors.some((error) => error.start === start))
      .map((error) => ({ ...error, isExpected: true }));
    return { ...analysis, errors: [...analysis.errors, ...expected] };
  }

  async complete(code: string, offset: number): Promise<Completion[]> {
    const entries =
      this.#ask(code, (service) => service.getCompletionsAtPosition(CODE_FILE, offset, {})?.entries) ?? [];
    // A key in `data["…"]` is a property to the compiler, so the kind alone does not tell.
    const isInString = ({ replacementSpan }: TypeScript.CompletionEntry): boolean =>
      replacementSpan !== undefined && /["'`]/.test(code.charAt(replacementSpan.start - 1));
    const span = entries.find(isInString)?.replacementSpan;
    // The compiler completes the end of a path. In the middle of one, it is asked again without the rest.
    if (span && span.start + span.length > offset)
      return this.complete(code.slice(0, offset) + code.slice(span.start + span.length), offset);
    return entries.map((entry) => ({
      name: entry.name,
      kind: entry.kind,
      sortText: entry.sortText,
      stringStart: isInString(entry) ? entry.replacementSpan?.start : undefined,
    }));
  }

  async document(code: string, offset: number, name: string): Promise<string> {
    const details = this.#ask(code, (service) =>
      service.getCompletionEntryDetails(CODE_FILE, offset, name, undefined, undefined, undefined, undefined),
    );
    return ts.displayPartsToString(details?.documentation);
  }
}

self.onmessage = () => initialize((context, options) => new PlaygroundWorker(context, options));
