// Each type in this table becomes `Type` in the end. Until then, a call infers no type parameter through it.
// `detect.ts` explains `Ready`.
//
//   Type              Waits for  While it waits
//   WhenReady         `Ready`    The compiler sees `Type` as its constraint, and can complete or narrow by it.
//   HiddenUntilReady  `Ready`    The compiler cannot see `Type`, whose constraint it might search without end.
//   HiddenUntilKnown  `Type`     The compiler cannot see `Type`. A generic `Type` stays hidden even in a call.

export type WhenReady<Type, Ready> = [Type][Ready extends unknown ? 0 : never];

export type HiddenUntilReady<Type, Ready> = OutOfBox<Box<Type>, Ready>;

export type HiddenUntilKnown<Type> = [Type] extends [infer Same] ? Same : never;

/** A box counts as concrete even if `Type` is generic, so the compiler starts a test of the box at once. */
export interface Box<Type> {
  value: Type;
}

/**
 * `HiddenUntilReady` for a type that comes in a box of its own.
 *
 * To complete an argument, the compiler works out the variance of the parameter's type, and of every alias inside that
 * type. For a path parameter, that work would take half a second after each edit. The compiler does not look inside
 * an interface whose type parameters are all marked `in out`. `test/editor/cost.test.ts` fails if that changes.
 */
export type OutOfBox<Boxed, Ready> = [Ready, Boxed] extends [unknown, infer Same]
  ? Same["value" & keyof Same]
  : never;

/** `unknown` for any concrete type. The test `X extends WaitFor<Type>` stays undecided until `Type` is concrete. */
export type WaitFor<Type> = [Type] extends [unknown] ? unknown : never;

/** Wrap the body of a type alias in this. Hovers and errors then show the type itself, and not the alias's name. */
export type WithoutAlias<Type> = [Type][0];
