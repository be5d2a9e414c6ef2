import { PathError } from "../error.js";
import { printKeys } from "../path/print.js";
import { Draft } from "./draft.js";
import { isEqual } from "./equal.js";
import { type CheckedOperation, checkOperation, type PatchOperation } from "./operation.js";

/**
 * A copy of the data with a JSON Patch applied, exactly as RFC 6902 says, and all or nothing. Untouched branches are
 * shared. The operations may come from outside: each is checked, and none reaches a prototype.
 *
 * @param data What to copy. It is left as it is.
 * @param operations The patch. Nothing checks that the result still has the data's type.
 * @example
 * patchIn({ tags: ["a"] }, [{ op: "add", path: "/tags/-", value: "b" }]); // => { tags: ["a", "b"] }
 */
export function patchIn<Data>(data: Data, operations: readonly PatchOperation[]): Data;
export function patchIn(data: unknown, operations: unknown): unknown {
  if (!Array.isArray(operations))
    throw new PathError("syntax", "A patch is an array of operations", { path: "" });
  const draft = new Draft(data);
  for (let position = 0; position < operations.length; position++) {
    try {
      apply(draft, checkOperation(operations[position]));
    } catch (error) {
      if (!(error instanceof PathError)) throw error;
      const { code, message, path, at, key, options } = error;
      throw new PathError(code, `Cannot apply operation ${position} of the patch. ${message}`, {
        path,
        at,
        key,
        options,
      });
    }
  }
  return draft.finish();
}

function apply(draft: Draft, operation: CheckedOperation): void {
  const { op, path } = operation;
  if (op === "remove") draft.change(path, op);
  else if (op === "add" || op === "replace") draft.change(path, op, operation.value);
  else if (op === "copy") draft.change(path, "add", draft.read(operation.from, true));
  else if (op === "move") {
    // The removal comes first, since it shifts the indexes in `path`. A move to the same place keeps the key's turn.
    if (operation.from.text === path.text) draft.read(path, false);
    else draft.change(path, "add", draft.change(operation.from, "remove"));
  } else if (op === "test" && !isEqual(draft.read(path, false), operation.value)) {
    const at = printKeys(path.steps.map(({ key }) => String(key)));
    throw new PathError("blocked", `The test fails at ${at || "the root"}`, {
      path: path.text as string,
      at,
    });
  }
}
