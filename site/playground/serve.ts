import { buildPage, servePage } from "./build.js";

await buildPage();
const { url } = await servePage();
console.log(`The playground is at ${url}\nIts static files are in playground/dist. Ctrl+C stops it.`);
