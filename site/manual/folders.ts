import path from "node:path";
import { fileURLToPath } from "node:url";

export const site: string = fileURLToPath(new URL("..", import.meta.url));
export const repository: string = path.dirname(site);
export const scratch: string = path.join(site, ".scratch");
