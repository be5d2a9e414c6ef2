import path from "node:path";
import sirv from "sirv";
import type { Plugin } from "vitepress";
import { buildPlayground } from "../playground/build.js";
import { scratch } from "./folders.js";

/** Serves the playground beside the manual in the development server. Its first request builds it. */
export function servePlayground(): Plugin {
  const folder = path.join(scratch, "playground");
  const serve = sirv(folder, { dev: true });
  let built: Promise<void> | undefined;
  return {
    name: "serve-playground",
    configureServer({ middlewares }) {
      middlewares.use("/playground/", (request, response, next) => {
        built ??= buildPlayground(folder);
        built.then(() => serve(request, response, next), next);
      });
    },
  };
}
