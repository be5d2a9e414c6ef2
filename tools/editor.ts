// Sends an editor's requests to a compiler: to its language service, or to its language server if it is native.
import { spawn } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import memoize from "lodash/memoize.js";
import type TypeScript from "ts5";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { baseOptions, compilerOf, createProject, type Version, versions } from "./compilers.js";

/** Marks the cursor in a source text. */
export const CURSOR = "‸";

export interface Editor {
  /** The text that each suggestion would insert. */
  complete(source: string): Promise<string[]>;
  hover(source: string): Promise<string>;
  errors(source: string): Promise<string[]>;
  /** The signature help inside a call, with the description of each parameter. */
  signatures(source: string): Promise<{ label: string; descriptions: string[] }[]>;
  /** The offsets of the definitions, counted in the source without its cursor. */
  definitions(source: string): Promise<number[]>;
  /** The offsets of the names that a rename would change, counted in the same way. */
  renames(source: string): Promise<number[]>;
  close(): void;
}

export const editors = {
  "5.9": () => openLanguageService("5.9"),
  "7": () => openLanguageServer("7"),
} as const;

/** A name and an editor for each chosen compiler. TypeScript 6.0 has the language service of 5.9, so it is left out. */
export const chosenEditors: [Version, () => Promise<Editor>][] = versions
  .filter((version) => version !== "6.0")
  .map((version) => [
    version,
    () => (compilerOf(version).isNative ? openLanguageServer(version) : openLanguageService(version)),
  ]);

/** Unlike a language server, a language service can count the instantiations since the last edit. */
async function openLanguageService(compiler: Version): Promise<Editor & { instantiations(): number }> {
  const ts: typeof TypeScript = createRequire(import.meta.url)(compilerOf(compiler).folder);
  const folder = createProject({ "main.ts": "" });
  const file = path.join(folder, "main.ts");
  let text = "";
  let version = 0;
  const { options } = ts.convertCompilerOptionsFromJson(baseOptions, folder);
  // Files are cached, because an editor does not read them again on each keystroke.
  const readFile = memoize((name: string) => ts.sys.readFile(name));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => String(name === file ? version : 0),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : (readFile(name) ?? "")),
    readFile,
  });
  const edit = (source: string): number => {
    const edited = source.replace(CURSOR, "");
    if (edited !== text) version++;
    text = edited;
    return source.indexOf(CURSOR);
  };
  const offsets = (spans: readonly TypeScript.DocumentSpan[] = []): number[] =>
    spans.filter((span) => span.fileName === file).map((span) => span.textSpan.start);
  return {
    complete: async (source) =>
      service.getCompletionsAtPosition(file, edit(source), {})?.entries.map((entry) => entry.name) ?? [],
    async hover(source) {
      const info = service.getQuickInfoAtPosition(file, edit(source));
      const tags = info?.tags?.map((tag) => `@${tag.name} ${ts.displayPartsToString(tag.text)}`) ?? [];
      return [
        ts.displayPartsToString(info?.displayParts),
        ts.displayPartsToString(info?.documentation),
        ...tags,
      ].join("\n");
    },
    async errors(source) {
      edit(source);
      return service
        .getSemanticDiagnostics(file)
        .map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n"));
    },
    signatures: async (source) =>
      service.getSignatureHelpItems(file, edit(source), {})?.items.map((item) => ({
        label: ts.displayPartsToString([
          ...item.prefixDisplayParts,
          ...item.parameters.flatMap((parameter) => parameter.displayParts),
          ...item.suffixDisplayParts,
        ]),
        descriptions: item.parameters.map((parameter) => ts.displayPartsToString(parameter.documentation)),
      })) ?? [],
    definitions: async (source) => offsets(service.getDefinitionAtPosition(file, edit(source))),
    renames: async (source) => offsets(service.findRenameLocations(file, edit(source), false, false, {})),
    instantiations: () => service.getProgram()?.getInstantiationCount() ?? Number.NaN,
    close() {
      service.dispose();
      fs.rmSync(folder, { recursive: true });
    },
  };
}

interface Position {
  line: number;
  character: number;
}

interface Ranged {
  range: { start: Position };
}

interface Signature {
  label: string;
  parameters?: { documentation?: string | { value: string } }[];
}

async function openLanguageServer(compiler: Version): Promise<Editor> {
  const folder = createProject({ "main.ts": "" });
  const uri = pathToFileURL(path.join(folder, "main.ts")).href;
  const server = spawn(compilerOf(compiler).command[0], ["--lsp", "--stdio"], {
    stdio: ["pipe", "pipe", "ignore"],
  });
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.onRequest(() => null);
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: pathToFileURL(folder).href,
    capabilities: {},
  });
  await connection.sendNotification("initialized", {});
  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "typescript", version: 0, text: "" },
  });

  let text = "";
  let version = 0;
  async function ask<Answer>(method: string, source: string, extra: object = {}): Promise<Answer | null> {
    const edited = source.replace(CURSOR, "");
    const before = source.slice(0, Math.max(source.indexOf(CURSOR), 0)).split("\n");
    const position = { line: before.length - 1, character: before.at(-1)?.length };
    if (edited !== text) {
      text = edited;
      await connection.sendNotification("textDocument/didChange", {
        textDocument: { uri, version: ++version },
        contentChanges: [{ text }],
      });
    }
    return connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position, ...extra });
  }
  const offset = ({ range: { start } }: Ranged): number =>
    text.split("\n", start.line).reduce((sum, line) => sum + line.length + 1, start.character);

  return {
    async complete(source) {
      const list = await ask<{ items: { label: string; textEdit?: { newText: string } }[] }>(
        "completion",
        source,
      );
      return list?.items.map((item) => item.textEdit?.newText ?? item.label) ?? [];
    },
    hover: async (source) =>
      (await ask<{ contents: { value: string } }>("hover", source))?.contents.value ?? "",
    async errors(source) {
      const report = await ask<{ items: { message: string; severity: number }[] }>("diagnostic", source);
      return report?.items.filter((item) => item.severity === 1).map((item) => item.message) ?? [];
    },
    async signatures(source) {
      const help = await ask<{ signatures: Signature[] }>("signatureHelp", source);
      return (help?.signatures ?? []).map(({ label, parameters = [] }) => ({
        label,
        descriptions: parameters.map(({ documentation = "" }) =>
          typeof documentation === "string" ? documentation : documentation.value,
        ),
      }));
    },
    async definitions(source) {
      const found = await ask<(Ranged & { uri: string })[]>("definition", source);
      return found?.filter((location) => location.uri === uri).map(offset) ?? [];
    },
    async renames(source) {
      const edit = await ask<{ changes?: Record<string, Ranged[]> }>("rename", source, {
        newName: "renamed",
      });
      return edit?.changes?.[uri]?.map(offset) ?? [];
    },
    close() {
      connection.dispose();
      server.stdin.end();
      server.kill("SIGKILL");
      fs.rmSync(folder, { recursive: true });
    },
  };
}
