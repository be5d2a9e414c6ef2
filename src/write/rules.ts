// Forwards to the files that hold these names. Import from those files in new code.
export { checkRoute } from "./checks.js";
export { storing } from "./edit.js";
export { KEEP } from "./rewrite.js";
export { updating } from "./updating.js";
