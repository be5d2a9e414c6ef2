import { childOf } from "../containers/access.js";
import { type Fields, isObject, kindOf } from "../containers/kind.js";
import { isSameValue } from "../containers/value-object.js";
import { PathError } from "../error.js";
import type { Later } from "../infer/generics/detect.js";
import { WHERE, type Where } from "../path/array-form.js";
import { choiceStep, keyStep, type Predicate, type Step, symbolStep } from "../path/step.js";

/** The fields that the editor offers. `Item` is inferred from the place of the call, as it is for a function. */
type Offering<Item> = unknown extends Item ? unknown : { [Name in KeysOfAny<Item>]?: unknown };

type KeysOfAny<Item> = Item extends object ? keyof Item : never;

/** As wide as `unknown`. The name is what the compiler prints when the function uses its item. */
type Untyped =
  | AnyItem<"In the array form, annotate the item: where((item: Post) => ...). $at infers it">
  | null
  | undefined;

// biome-ignore lint/complexity/noBannedTypes: it must fit every value, and keep its name.
type AnyItem<_Advice> = {};

/**
 * A filter for the array form of a path, or for `$at`. Nothing in it is parsed, so it is the way to test against
 * a value from outside. It keeps the items whose fields all equal these, or for which the function is truthy.
 *
 * @param guard Tells the items to keep, and their type.
 * @example
 * const todos = [{ id: 1, done: false }, { id: 2, done: false }];
 * setIn(todos, [where({ id: 2 }), "done"], true); // => [{ id: 1, done: false }, { id: 2, done: true }]
 * at(todos).$at(where((todo) => todo.id > 1)).id.$get(); // => [2]
 */
export function where<Item = Untyped, Kept extends Item = Item>(
  guard: (item: Item) => item is Kept,
): Where<(item: Item) => item is Kept>;
/**
 * Keeps the items for which the function is truthy.
 *
 * @param test Tells the items to keep.
 */
export function where<Item = Untyped>(test: (item: Item) => unknown): Where<(item: Item) => unknown>;
/**
 * Keeps the items whose fields all equal these, as `includes` compares. `undefined` matches only a missing one.
 *
 * @param fields What the items must hold.
 */
export function where<const Fields extends object, Item = unknown, Now = true>(
  fields: Fields & Later<Offering<Item>, Now>,
): Where<Now extends unknown ? NoInfer<Fields> : (item: Item) => unknown>;
export function where(test: unknown): unknown {
  return {
    [WHERE]: choiceStep(
      "where",
      typeof test === "function" ? { kind: "where", keys: [], test: (item) => test(item) } : byFields(test),
    ),
  };
}

/** It gives its `keys` too, by which `**` knows that it would look into a value object. */
function byFields(fields: unknown): Predicate {
  // The spread keeps the enumerable keys, symbols included.
  const given: Fields = isObject(kindOf(fields)) ? { ...(fields as Fields) } : {};
  const wanted = Reflect.ownKeys(given).map((key) => ({
    step: typeof key === "symbol" ? symbolStep(key) : keyStep(key, "literal"),
    accepts: acceptorOf(given[key]),
  }));
  // A `where` has one symbol key of its own, which is not a field to compare.
  if (wanted.length === 0 || WHERE in given) {
    throw new PathError("syntax", "where takes a function, or at least one field", { path: "[where]" });
  }
  return {
    kind: "where",
    keys: wanted.map(({ step }) => step),
    test: (item) => wanted.every(({ step, accepts }) => accepts(childOf(item, kindOf(item), step))),
  };
}

/** A `where` of its own tests a value that is there. */
function acceptorOf(wanted: unknown): (value: unknown) => unknown {
  const inner = kindOf(wanted) === "plain" ? (wanted as Partial<Where<Step>>)[WHERE]?.choice : undefined;
  if (inner?.kind !== "where") return (value) => isSameValue(value, wanted);
  return (value) => value !== undefined && value !== null && inner.test(value);
}
