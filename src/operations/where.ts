import { childOf } from "../containers/access.js";
import { type Fields, isObject, kindOf } from "../containers/kind.js";
import { isSameValue } from "../containers/value-object.js";
import { PathError } from "../error.js";
import type { WhenReady } from "../infer/undecided/delay.js";
import { WHERE, type Where } from "../path/array-form.js";
import { isPredicate, keyStep, type Predicate, type Step, whereStep } from "../path/step.js";

/** Makes the editor complete the item's fields. The compiler infers `Item` from the `$at` call around `where`. */
type FieldCompletions<Item> = unknown extends Item ? unknown : { [Name in KeysOfAny<Item>]?: unknown };

type KeysOfAny<Item> = Item extends object ? keyof Item : never;

/** Accepts every value, as `unknown` does. If a function uses such an item, the compiler's error shows the advice. */
type Untyped =
  | AnyItem<"In an array path, annotate the item: where((item: Post) => ...). Only $at can infer its type">
  | null
  | undefined;

// biome-ignore lint/complexity/noBannedTypes: `{}` matches every other value, and errors print it under this name.
type AnyItem<_Advice> = {};

/**
 * Creates a filter for an array path or for `$at`. Nothing in it is parsed, so it is safe for values from outside.
 * Pass an object to keep the items whose fields equal its fields, or pass a function to test each item.
 *
 * @param test A function that returns a truthy value to keep an item. A type guard narrows the result.
 * @param fields The values that an item's fields must equal. A value can be another `where`.
 * @returns A filter. A path that contains it cannot be stored as text.
 * @throws `syntax` if the argument is neither a function nor an object with at least one field.
 * @example
 * const todos = [{ id: 1, done: false }, { id: 2, done: false }];
 * setIn(todos, [where({ id: 2 }), "done"], true); // => [{ id: 1, done: false }, { id: 2, done: true }]
 * at(todos).$at(where((todo) => todo.id > 1)).id.$get(); // => [2]
 */
export function where<Item = Untyped, Guarded extends Item = Item>(
  test: (item: Item) => item is Guarded,
): Where<(item: Item) => item is Guarded>;
/**
 * Creates a filter that keeps the items for which the function returns a truthy value.
 *
 * @param test Receives each item. In an array path, annotate its parameter.
 */
export function where<Item = Untyped>(test: (item: Item) => unknown): Where<(item: Item) => unknown>;
/**
 * Creates a filter that keeps the items whose fields equal all the given fields. `undefined` matches a missing field.
 *
 * @param fields The values to match. A value can be another `where`, which tests a nested object.
 */
export function where<const Fields extends object, Item = unknown, Ready = true>(
  fields: Fields & WhenReady<FieldCompletions<Item>, Ready>,
): Where<Ready extends unknown ? NoInfer<Fields> : (item: Item) => unknown>;
export function where(test: unknown): unknown {
  // The wrapper around `test` keeps the predicate from becoming the function's `this`.
  const predicate: Predicate =
    typeof test === "function" ? { keys: [], test: (item) => test(item) } : byFields(test);
  return { [WHERE]: whereStep(predicate) };
}

/** The predicate lists its `keys`, so that `**` can skip value objects, whose fields are private. */
function byFields(fields: unknown): Predicate {
  // The spread keeps the enumerable keys, symbols included.
  const given: Fields = isObject(kindOf(fields)) ? { ...(fields as Fields) } : {};
  const wanted = Reflect.ownKeys(given).map((key) => ({
    step: keyStep(key, "literal"),
    matches: matcherOf(given[key]),
  }));
  // A `where` has one symbol key of its own, which is not a field to compare.
  if (wanted.length === 0 || WHERE in given) {
    throw new PathError("syntax", "where takes a function, or an object with at least one field", {
      path: "[where]",
    });
  }
  return {
    keys: wanted.map(({ step }) => step),
    test: (item) => wanted.every(({ step, matches }) => matches(childOf(item, kindOf(item), step))),
  };
}

/** Returns the test for one field. A nested `where` never matches `null` or a missing value. */
function matcherOf(wanted: unknown): (value: unknown) => unknown {
  const inner = kindOf(wanted) === "plain" ? (wanted as Partial<Where<Step>>)[WHERE]?.filter : undefined;
  if (!isPredicate(inner)) return (value) => isSameValue(value, wanted);
  return (value) => value !== undefined && value !== null && inner.test(value);
}
