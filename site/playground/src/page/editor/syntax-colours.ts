// Registers TypeScript with Monaco. Its own grammar takes `get` and `set` for keywords, but here they are functions.
import * as monaco from "monaco-editor/editor.js";
import { conf, language } from "monaco-editor/languages/definitions/typescript/typescript.js";

monaco.languages.register({ id: "typescript" });
monaco.languages.setLanguageConfiguration("typescript", conf);
monaco.languages.setMonarchTokensProvider("typescript", {
  ...language,
  keywords: language.keywords.filter((word) => word !== "get" && word !== "set"),
});
