export { checkRoute } from "./checks.js";
export { storing } from "./edit.js";
export { updating } from "./updating.js";
