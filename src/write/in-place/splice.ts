// Adds or removes the items of an array in place. Unlike an assignment, a `splice` can fail halfway through.

import { hasLockedItem } from "../../containers/list.js";
import { isProxyRefusal, isTypeError } from "../../containers/object.js";
import { saveItems } from "../../containers/restore.js";
import { type Journal, rollBack } from "./journal.js";

/**
 * Calls `change`, which may alter the items from `first` on, and puts the items back if it throws. If the engine refused
 * the change, the error that is thrown comes from `refusal`. An error from the user's own code is thrown as it is.
 */
export function changeItems(
  array: unknown[],
  first: number,
  journal: Journal | undefined,
  change: () => void,
  refusal: (cause: unknown) => Error,
): void {
  const undo = saveItems(array, first);
  try {
    change();
  } catch (cause) {
    rollBack([undo]);
    const isRefusal = isProxyRefusal(cause) || (isTypeError(cause) && hasLockedItem(array, first));
    throw isRefusal ? refusal(cause) : cause;
  }
  journal?.undos.push(undo);
}
