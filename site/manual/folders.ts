import path from "node:path";
import { fileURLToPath } from "node:url";

export const site: string = path.dirname(path.dirname(fileURLToPath(import.meta.url)));
export const repository: string = path.dirname(site);
export const scratch: string = path.join(site, ".scratch");
