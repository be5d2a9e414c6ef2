// Stops a project of `vitest.config.ts` before its first test if the package that it needs is not installed.
import { requireInstalled } from "../tools/packages.js";

export default (project) => requireInstalled(project.getProvidedContext().needs);
