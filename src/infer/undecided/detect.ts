// The compiler leaves a conditional type undecided while it depends on a type parameter. `IsGeneric` and `SurelyFits`
// give an answer even then, so a signature can treat generic code differently.
//
// Follow the call in `<T>(row: T, path: string) => get(row, path)`, where a signature asks `IsGeneric<Data, Ready>`:
//
// 1. In the signature itself, `Data` is still a type parameter. An answer at this point would be "generic" for every
//    call, so the test must wait. The second argument, `Ready`, makes it wait: the compiler does not test a tuple that
//    has a generic element. Any type can be the `Ready` if it is generic in the signature and concrete in every call.
// 2. The call makes `Ready` "ready" and `Data` the caller's `T`. The test runs, because `Box<…>` counts as concrete.
// 3. `ZeroOnceKnown<T>` stays undecided, so it may be `1`, which does not fit the constraint `0 | 2`. If an inferred
//    type does not fit its constraint, the compiler uses the whole constraint. So `Seen` includes `2`, and the answer
//    is `true`. For concrete data, `ZeroOnceKnown` is `0`, `Seen` is `0`, and the answer is `false`.
//
// The value of `Ready` does not matter here, so a caller often passes a type parameter that it already has.
//
// A "stand-in" is a type that the compiler puts in place of `T`, to see whether a test could ever pass.
// Test each `IsGeneric` or `SurelyFits` by itself, and never as an element of a tuple. To compare tuples, the compiler
// works out their elements again with a stand-in for `T`, and gets another answer. To ask two questions at once, test
// their union: `A | B extends true` means that both are true, and `true extends A | B` means that at least one is.
//
// If the compiler changes any of these rules, `types-test/generics.test-d.ts` and the verdicts of
// `test/infer/generic-calls.test.ts` fail.
import type { Box, WhenReady } from "./delay.js";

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

/**
 * `never` for any concrete type, and undecided for a generic type. Wrap the argument of `IsGeneric` in it, and all
 * concrete types share one cached answer.
 */
export type NeverOnceKnown<Type> = Type extends unknown ? never : never;

/** Whether the compiler could work out `Answer`. A decided answer may still hold a type parameter, as `T[]` does. */
export type IsDecided<Answer, Ready> = IsGeneric<NeverOnceKnown<Answer>, Ready> extends true ? false : true;
