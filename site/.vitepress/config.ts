import { manualConfig } from "../manual/config.js";
import { repository } from "../manual/folders.js";
import { groups } from "../manual/groups.js";

export default manualConfig(repository, groups);
