// The compiler leaves a conditional type undecided while it depends on a type parameter. `IsGeneric` and `SurelyFits`
// give an answer even then, so a signature can treat generic code differently. The other types delay or hide a type.
//
// Follow the call in `<T>(row: T, path: string) => get(row, path)`, where a signature asks `IsGeneric<Data, For>`:
//
// 1. In the signature itself, `Data` is still a type parameter. An answer at this point would be "generic" for every
//    call, so the test must wait. The second argument, `Ready`, makes it wait: the compiler does not test a tuple that
//    has a generic element. Any type can be the `Ready` if it is generic in the signature and concrete in every call.
// 2. The call makes `For` "get" and `Data` the caller's `T`. The test runs, because `Box<…>` counts as concrete.
// 3. `ZeroOnceKnown<T>` stays undecided, so it may be `1`, which does not fit the constraint `0 | 2`. If an inferred
//    type does not fit its constraint, the compiler uses the whole constraint. So `Seen` includes `2`, and the answer
//    is `true`. For concrete data, `ZeroOnceKnown` is `0`, `Seen` is `0`, and the answer is `false`.
//
// Test each `IsGeneric` or `SurelyFits` by itself, and never as an element of a tuple. To compare tuples, the compiler
// works out their elements again with a stand-in for `T`, and gets another answer. To ask two questions at once, test
// their union: `A | B extends true` means that both are true, and `true extends A | B` means that at least one is.
//
// If the compiler changes any of these rules, `types-test/generics.test-d.ts` and the verdicts of
// `test/infer/generic-calls.test.ts` fail.

/** Whether `Type` is a type parameter or `this`, or is made directly from one, as `T["id"]` is. `T[]` is not. */
export type IsGeneric<Type, Ready> = [Ready, Box<ZeroOnceKnown<Type>>] extends [
  unknown,
  Box<infer Seen extends 0 | 2> | object,
]
  ? 2 extends Seen
    ? true
    : false
  : never;

/**
 * The compiler also tries a test with a stand-in for `Type`. `NeverOnceKnown` keeps the result generic in that trial.
 */
type ZeroOnceKnown<Type> = ([Type] extends [unknown] ? 0 : 1) | NeverOnceKnown<Type>;

/** Whether `Type` fits `Target` whatever their type parameters stand for. It ignores their constraints. */
export type SurelyFits<
  Type,
  Target,
  Ready,
  Fits = WhenReady<Box<Type>, Ready> extends Box<Target> ? true : false,
> = IsGeneric<Fits, Ready> extends true ? false : Fits;

/** A box counts as concrete even if `Type` is generic, so the compiler starts a test of the box at once. */
export interface Box<Type> {
  value: Type;
}

// Each of the next four types becomes `Type` in the end. Until then, a call infers no type parameter through it.
//
//   Type                  Waits for  While it waits
//   WhenReady             `Ready`    The compiler sees `Type` as its constraint, and can complete or narrow by it.
//   HiddenUntilReady      `Ready`    The compiler cannot see `Type`, whose constraint it might search without end.
//   HiddenListUntilReady  `Ready`    The compiler sees only that `Type` is an array, as a rest parameter must be.
//   HiddenUntilKnown      `Type`     The compiler cannot see `Type`. A generic `Type` stays hidden even in a call.

export type WhenReady<Type, Ready> = [Type][Ready extends unknown ? 0 : never];

export type HiddenUntilReady<Type, Ready> = [Ready, Box<Type>] extends [unknown, Box<infer Same>]
  ? Same
  : never;

export type HiddenListUntilReady<Type, Ready> = [Ready, Box<Type>] extends [
  unknown,
  Box<infer Same extends unknown[]>,
]
  ? Same
  : never;

export type HiddenUntilKnown<Type> = [Type] extends [infer Same] ? Same : never;

/**
 * Gives `Boxed["value"]`. Like `HiddenUntilReady`, it hides the result until `Ready` is concrete.
 *
 * To complete an argument, the compiler works out the variance of the parameter's type, and of every alias inside that
 * type. For a path parameter, that work would take half a second after each edit. The compiler does not look inside
 * an interface whose type parameters are all marked `in out`. `test/editor/cost.test.ts` fails if that changes.
 */
export type UnboxedWhenReady<Boxed, Ready> = [Ready, Boxed] extends [unknown, infer Same]
  ? Same["value" & keyof Same]
  : never;

/**
 * `never` for any concrete type, and undecided for a generic type. Wrap the argument of `IsGeneric` in it, and all
 * concrete types share one cached answer.
 */
export type NeverOnceKnown<Type> = Type extends unknown ? never : never;

/** `unknown` for any concrete type. The test `X extends WaitFor<Type>` stays undecided until `Type` is concrete. */
export type WaitFor<Type> = [Type] extends [unknown] ? unknown : never;

/** Wrap the body of a type alias in this. Hovers and errors then show the type itself, and not the alias's name. */
export type WithoutAlias<Type> = [Type][0];
