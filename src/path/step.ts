// Every spelling of a path is parsed into steps. This file defines them, first for run time and then for the types.

/**
 * `each` is `*`, `flat` is `[]` and `deep` is `**`. `merge` follows a `*` in the slash spelling: it visits children
 * as `each` does, but adds its results to the current array instead of starting a nested array.
 */
export type WildcardKind = "each" | "merge" | "flat" | "deep";

/**
 * How a key was written: `a.0`, `a[0]`, `["a", 0]` or `a["0"]`. For an integer, that decides the
 * type of a Map key and the kind of parent that a write creates.
 */
export type Form = "bare" | "bracket" | "number" | "literal";

/** One move along a path. Every step has every field, because the engine reads objects of one shape fastest. */
export interface Step {
  readonly wildcard: WildcardKind | undefined;
  /** Only the array form can give a symbol. */
  readonly key: string | symbol;
  readonly form: Form;
  /** The key as a number, if `toInteger` accepts it. */
  readonly index: number | undefined;
  /** Whether the step ignores inherited properties. This is true for names such as `constructor` and `toString`. */
  readonly ownOnly: boolean;
  /** A filter or a slice is a `flat` step with one of these two fields. Its `key` is the text between its brackets. */
  readonly filter: ItemFilter | undefined;
  readonly slice: Bounds | undefined;
}

/** A test that decides which items a step keeps. */
export type ItemFilter = Comparison | Predicate;

/** A slice, such as `[1:3]`. The bounds mean what they do for `Array.prototype.slice`. */
export interface Bounds {
  readonly from: number;
  readonly to: number;
}

/** A filter that is written as text, such as `[price>=10]`. It holds no function, so equal paths are deeply equal. */
export interface Comparison {
  /** The steps from an item to the values that are compared. Each is a key or a `*`. */
  readonly keys: readonly Step[];
  readonly operator: Operator;
  /** The values after the operator. Only `=` and `!=` can have more than one. */
  readonly operands: readonly [Operand, ...Operand[]];
}

export type Operator = "=" | "!=" | Order;
export type Order = "<" | "<=" | ">" | ">=";

/** A value that is written in a filter. */
export interface Operand {
  /** The value without its quotes and backslashes. */
  readonly text: string;
  /** The number, boolean or `null` that unquoted text spells in JSON. For any other value, this is the text. */
  readonly literal: string | number | boolean | null;
}

/** A filter that `where` has made. */
export interface Predicate {
  /** The fields that `test` reads. The list is empty if the caller supplied the function. */
  readonly keys: readonly Step[];
  readonly test: (item: unknown) => unknown;
}

export function isPredicate(filter: ItemFilter | undefined): filter is Predicate {
  return filter !== undefined && !("operands" in filter);
}

export function keyStep(
  key: string | symbol,
  form: Form,
  wildcard?: WildcardKind,
  filter?: ItemFilter,
  slice?: Bounds,
): Step {
  const index = typeof key === "string" ? toInteger(key) : undefined;
  return { wildcard, key, form, index, ownOnly: isBuiltIn(key), filter, slice };
}

export function numberStep(index: number): Step {
  // Adding 0 turns -0 into 0.
  return {
    wildcard: undefined,
    key: `${index}`,
    form: "number",
    index: index + 0,
    ownOnly: false,
    filter: undefined,
    slice: undefined,
  };
}

/**
 * Whether the key names something that a built-in prototype holds, such as `toString`.
 *
 * The symbols of the language and of Node, such as `Symbol.iterator`, are the ones that built-in prototypes hold.
 * Their descriptions identify them in every realm. Any other symbol may name a getter or a method of the user's class.
 */
function isBuiltIn(key: string | symbol): boolean {
  return (
    key in Object.prototype || (typeof key === "symbol" && /^Symbol\((Symbol|nodejs)\./.test(String(key)))
  );
}

export function wildcardStep(wildcard: WildcardKind): Step {
  return keyStep("", "bare", wildcard);
}

export function whereStep(filter: Predicate): Step {
  return keyStep("where", "bare", "flat", filter);
}

/** Accepts only a safe integer that is written as JavaScript prints it, so `"7"` but not `"07"` or `"7.0"`. */
export function toInteger(text: string): number | undefined {
  const integer = Number(text);
  return Number.isSafeInteger(integer) && String(integer) === text ? integer : undefined;
}

export function isIndex(text: string): boolean {
  return (toInteger(text) ?? -1) >= 0;
}

// In the types, a bare key is its own string, and every other step is one of the following.
// They are type aliases, because a user's declaration file can inline an alias but cannot name our interfaces.

export type KeyStep<Name extends string | symbol, KeyForm extends Form> = { name: Name; form: KeyForm };

/** A step that names one key, unlike a wildcard or a filter. */
export type AnyKey = string | { name: string | symbol };

export type Wildcard<Kind extends WildcardKind = WildcardKind> = { wildcard: Kind };

export type Slice<Text extends string = string> = { wildcard: "flat"; text: Text; isSlice: true };

/** `Operands` is the union of the listed values, each as `[text, isQuoted]`. */
export type ComparisonStep<Text extends string, Keys, Sign, Operands> = {
  wildcard: "flat";
  text: Text;
  test: [keys: Keys, operator: Sign, operands: Operands];
};

export type WhereStep<Given> = { wildcard: "flat"; test: { where: Given } };

/** Matches both `ComparisonStep` and `WhereStep`. */
export type Filter = { wildcard: "flat"; test: unknown };

/**
 * A part of the path that is known only at run time, such as a `${string}` in a template. A variable of `"text"` may
 * contain wildcards. A variable of `"keys"` comes from an array of keys, so it cannot.
 */
export type Variable<Filling extends "text" | "keys" = "text" | "keys"> = { variable: Filling };

/** A variable that stands for a whole key, as in `users.${id}.age`. */
export type KeyVariable = { variable: "text"; isWhole: true };

/** A variable in a filter's value, as in `users[id=${id}].age`. */
export type ValueVariable = { variable: "text"; isValue: true };

/** The kind of variable in a token. The compiler reads a `${string}` as one character, so a token of one character is a whole key. */
export type VariableIn<Token> = Token extends `${infer _First}${infer Rest}`
  ? Rest extends ""
    ? KeyVariable
    : Variable<"text">
  : KeyVariable;

/** A syntax error. `Advice` is an optional sentence that ends the message. */
export type Malformed<Expected extends string = string, Advice extends string = string> = {
  expected: Expected;
  advice: Advice;
};

export type NameOf<Step> = Step extends { name: infer Name extends string | symbol } ? Name : Step & string;

export type FormOf<Step> = Step extends { form: infer KeyForm } ? KeyForm : "bare";

/** The twin of `toInteger`. A `${number}` variable counts as an integer. */
export type IsInteger<Text extends string> =
  IsPattern<Text> extends true
    ? Text extends `${number}` | `-${number}` | `${bigint}`
      ? true
      : false
    : // The compiler infers a literal only from digits that it would print the same way.
      Text extends `${infer Integer extends bigint}`
      ? bigint extends Integer
        ? false
        : true
      : false;

/**
 * Whether the type stands for many keys, as `string`, `id-${number}` and `symbol` do. A record with such keys is an
 * index signature, and an empty object fits an index signature.
 */
export type IsPattern<Text extends string | symbol> = Record<never, 0> extends Record<Text, 0> ? true : false;

/** Whether the text contains a `${string}` variable. A `${number}` variable does not count. */
export type HasTextVariable<Text extends string> =
  IsPattern<Text> extends false
    ? false
    : Text extends `${infer First}${infer Rest}`
      ? First extends `${number}` | `${bigint}`
        ? HasTextVariable<Rest>
        : IsPattern<First> extends true
          ? true
          : HasTextVariable<Rest>
      : true;
