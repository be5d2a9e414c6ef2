// Monaco ships no declarations for its worker.
declare module "monaco-editor/languages/features/typescript/ts.worker.js" {
  import type TypeScript from "ts5";

  export const ts: { typescript: typeof TypeScript };
  export class TypeScriptWorker {
    constructor(context: unknown, options: unknown);
    getLanguageService(): TypeScript.LanguageService;
    getScriptVersion(fileName: string): string;
    getScriptSnapshot(fileName: string): TypeScript.IScriptSnapshot | undefined;
    getQuickInfoAtPosition(fileName: string, offset: number): Promise<TypeScript.QuickInfo | undefined>;
  }
  export function initialize(create: (context: unknown, options: unknown) => TypeScriptWorker): void;
}
