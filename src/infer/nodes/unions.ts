// Questions about unions that the compiler has no operator for, such as how many members a union has.
//
// Example: `get(element, "tagNam")` is an error. The message lists all keys of a small object, but only the
// similar keys of a large one. To choose, `checking/near-keys.ts` asks `HasOver9` about the first letters of the
// keys. For `HasOver9<"a" | "b" | "c">`:
//
//   1. `Overloads` turns the union into `(() => "a") & (() => "b") & (() => "c")`, a function with three overloads.
//   2. That function is matched against `TwoBefore8`, which has ten overloads: `First`, `Second` and eight more.
//   3. The compiler pairs the overloads from the end. When the union's run out, it reuses the first of them.
//   4. So `First` and `Second` are both `"a"`, and the answer is `false`. With ten members or more, they differ.
//
// This takes time quadratic in the size of the union. It needs four behaviours of the compiler:
//
//   - A parameter inferred from a union of functions is the intersection of their parameters (`AllOf`).
//   - Overloads are paired as step 3 says.
//   - An interface lists its own overloads first, and then those of each base, even of a base that is repeated.
//   - Two undecided conditional types are related only if the types after `extends` are identical (`Identical`).
//
// `test/infer/unions.test.ts` fails if any of these changes.

/** Whether the union has more than 9 members. */
export type HasOver9<Union> =
  Overloads<Union> extends TwoBefore8<infer First, infer Second> ? Differ<First, Second> : false;

/** Whether the union has more than 65 members. */
export type HasOver65<Union> =
  Overloads<Union> extends TwoBefore64<infer First, infer Second> ? Differ<First, Second> : false;

/**
 * Whether two types are the same type, which is stricter than each being assignable to the other. Without
 * `NoInfer`, the compiler would first match each member of one union against each member of the other.
 */
export type Identical<Left, Right> =
  (<Probe>() => Probe extends NoInfer<Left> ? 1 : 2) extends <Probe>() => Probe extends NoInfer<Right> ? 1 : 2
    ? true
    : false;

/**
 * The intersection of the parameters of a union of functions. `object` makes the test pass at once, which saves a
 * slow check of each function against that intersection.
 */
export type AllOf<Takers> = Boxed<Takers> extends object | [(all: infer All) => void] ? All : never;

/** `[Type]`, written as a conditional type so that `AllOf` stays undecided until its argument is known. */
type Boxed<Type> = [Type] extends [never] ? [never] : [Type];

type Differ<Left, Right> = Identical<Left, Right> extends true ? false : true;

/** One function type, with an overload that returns each member of the union. */
type Overloads<Union> = AllOf<Union extends unknown ? (overload: () => Union) => void : never>;

interface Overloads4 {
  (): unknown;
  (): unknown;
  (): unknown;
  (): unknown;
}

interface Overloads16 extends Overloads4, Overloads4, Overloads4, Overloads4 {}

interface TwoBefore8<First, Second> extends Overloads4, Overloads4 {
  (): First;
  (): Second;
}

interface TwoBefore64<First, Second> extends Overloads16, Overloads16, Overloads16, Overloads16 {
  (): First;
  (): Second;
}
