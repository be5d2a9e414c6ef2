import { isObject, kindOf } from "../containers/kind.js";
import { PathError } from "../error.js";
import { WHERE, type Where } from "../path/array-form.js";
import { filterStep, keyStep } from "../path/step.js";
import { walk } from "../walk/walk.js";

/**
 * A filter for the array form of a path, or for `$at`. Nothing in it is parsed, so it is the way to test against
 * a value from outside. It keeps the items whose fields all equal these, or for which the function is truthy.
 *
 * @example
 * const todos = [{ id: 1, done: false }, { id: 2, done: false }];
 * setIn(todos, [where({ id: 2 }), "done"], true); // => [{ id: 1, done: false }, { id: 2, done: true }]
 * at(todos).$at(where((todo) => todo.id > 1)).id.$get(); // => [2]
 */
export function where<Item, Kept extends Item>(
  guard: (item: Item) => item is Kept,
): Where<(item: Item) => item is Kept>;
/** Keeps the items for which the function is truthy. */
export function where<Item>(test: (item: Item) => unknown): Where<(item: Item) => unknown>;
/** Keeps the items whose fields all equal these, as `includes` compares. `undefined` matches only a missing one. */
export function where<const Fields extends object>(fields: Fields): Where<NoInfer<Fields>>;
export function where(test: unknown): unknown {
  const passes = typeof test === "function" ? (item: unknown) => test(item) : hasFields(test);
  return { [WHERE]: filterStep("where", { test: passes }) };
}

function hasFields(fields: unknown): (item: unknown) => boolean {
  const wanted = Object.entries(isObject(kindOf(fields)) ? (fields as object) : {}).map(([key, value]) => ({
    steps: [keyStep(key, "literal")],
    values: [value],
  }));
  if (wanted.length === 0) {
    throw new PathError("syntax", "where takes a function, or at least one field", { path: "[where]" });
  }
  return (item) => wanted.every(({ steps, values }) => values.includes(walk(item, steps, 0)));
}
