import { PathError } from "../error.js";
import { fromPointer } from "../path/format.js";
import { printKeys } from "../path/print.js";
import { Draft } from "./draft.js";
import { isEqual } from "./equal.js";
import { type CheckedOperation, checkOperation, type PatchOperation } from "./operation.js";

/**
 * Applies a JSON Patch (RFC 6902), and returns the result as a copy. The copy shares every branch that the patch
 * does not change. If any operation fails, `patchIn` throws, and the message gives that operation's index.
 *
 * The patch may come from an untrusted source: each operation is checked, and none can reach a prototype.
 *
 * @param data The value to patch. It is not changed.
 * @param operations The operations to apply, in order.
 * @returns The patched copy. It has the type of `data`, but nothing checks that it still fits that type.
 * @throws `missing` if an operation's target, the target's parent or its `from` does not exist.
 * @throws `syntax` if an operation is malformed, or moves a value into one of its own children.
 * @throws `blocked` if a `test` operation fails, a container cannot be copied, or a `move` is from a repeated key.
 * @throws `unsafe` if a pointer contains `__proto__`.
 * @throws `limit` if the patch would copy the same large container again and again.
 * @example
 * patchIn({ tags: ["a"] }, [{ op: "add", path: "/tags/-", value: "b" }]); // => { tags: ["a", "b"] }
 */
export function patchIn<Data>(data: Data, operations: readonly PatchOperation[]): Data;
export function patchIn(data: unknown, operations: unknown): unknown {
  if (!Array.isArray(operations))
    throw new PathError("syntax", "The patch must be an array of operations", { path: "" });
  const draft = new Draft(data);
  for (let index = 0; index < operations.length; index++) {
    try {
      apply(draft, checkOperation(operations[index]));
    } catch (error) {
      throw error instanceof PathError ? withOperationIndex(error, index) : error;
    }
  }
  return draft.finish();
}

function apply(draft: Draft, operation: CheckedOperation): void {
  const { path } = operation;
  switch (operation.op) {
    case "add":
      draft.add(path, operation.value);
      break;
    case "remove":
      draft.remove(path);
      break;
    case "replace":
      draft.replace(path, operation.value);
      break;
    case "copy":
      draft.copy(operation.from, path);
      break;
    case "move":
      draft.move(operation.from, path);
      break;
    case "test":
      if (!isEqual(draft.read(path), operation.value)) throw failedTestError(path.text);
  }
}

function failedTestError(path: string): PathError {
  const at = printKeys(fromPointer(path));
  return new PathError("blocked", `The value at ${at || "the root"} is not the one that the test expects`, {
    path,
    at,
  });
}

function withOperationIndex({ code, message, path, at, key, options }: PathError, index: number): PathError {
  return new PathError(code, `Cannot apply operation ${index} of the patch. ${message}`, {
    path,
    at,
    key,
    options,
  });
}
