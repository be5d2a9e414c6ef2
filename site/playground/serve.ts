import { startPlayground } from "./server.js";

const server = await startPlayground();
console.log(`The playground is at ${server.url}\nCtrl+C stops it.`);
process.once("SIGINT", server.close);
