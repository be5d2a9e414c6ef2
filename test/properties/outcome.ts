import { PathError } from "keytrail";

/** What an action gave, or the code of its `PathError`. Any other error fails the property. */
export function outcome(action: () => unknown): { value?: unknown; code?: string } {
  try {
    return { value: action() };
  } catch (error) {
    if (error instanceof PathError) return { code: error.code };
    throw error;
  }
}
