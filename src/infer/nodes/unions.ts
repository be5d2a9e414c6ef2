// The compiler cannot count a union's members. But each can become an overload, and it matches overloads from
// the last, repeating the first where it runs out. So two different ones at a distance mean that it did not.
// This takes time quadratic in the size of the union.

export type HasOver9<Union> =
  Overloads<Union> extends TwoBefore8<infer First, infer Second> ? Differ<First, Second> : false;

export type HasOver65<Union> =
  Overloads<Union> extends TwoBefore64<infer First, infer Second> ? Differ<First, Second> : false;

/**
 * Assignability would not do: one type is often assignable to another. Without `NoInfer`, the compiler would
 * first match each member of one union against each of the other.
 */
export type Identical<Left, Right> =
  (<Probe>() => Probe extends NoInfer<Left> ? 1 : 2) extends <Probe>() => Probe extends NoInfer<Right> ? 1 : 2
    ? true
    : false;

/** The intersection of the parameters. `object` spares a slow check of each function against that. */
export type AllOf<Takers> = Boxed<Takers> extends object | [(all: infer All) => void] ? All : never;

/** A test, so that `AllOf` waits for its argument. */
type Boxed<Type> = [Type] extends [never] ? [never] : [Type];

type Differ<Left, Right> = Identical<Left, Right> extends true ? false : true;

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
