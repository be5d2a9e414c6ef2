// The build of keytrail that this process measures. An old commit may lack a function. A named import of that function
// would stop every row from loading, so the rows take their functions from this object.
import { pathToFileURL } from "node:url";

const entry = process.env.KEYTRAIL_ENTRY;

export const keytrail: typeof import("keytrail") = await import(
  entry ? pathToFileURL(entry).href : "keytrail"
);
