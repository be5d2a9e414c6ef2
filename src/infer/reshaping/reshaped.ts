import type { Parse, ROUTE, Routed } from "../../path/route.js";
import type { Malformed, Variable } from "../../path/step.js";
import type { Children, Kind, Known } from "../nodes/node-kind.js";
import type { Reachable } from "../nodes/reachable.js";
import type { Start } from "../reading/walk-type.js";
import type { HiddenUntilKnown, WaitFor } from "../undecided/delay.js";
import type { AnyPart } from "./any-part.js";
import type { AdvanceInPlace, Covers, Cursor } from "./cursors.js";
import type { RewriteInside } from "./inside.js";
import type { Gone, Is, Unboxed } from "./outcome.js";
import type { Always, Opened, Rewrite } from "./rewrite-type.js";

/**
 * The type that `pick` returns. A key is optional if the paths may or may not select it.
 *
 * @typeParam Data The type of the data.
 * @typeParam Paths A tuple or an array of the paths to keep.
 * @example
 * type Likes = Picked<{ id: 1; posts: { id: 2; likes: number }[] }, ["posts.*.likes"]>; // { posts: { likes: number }[] }
 */
export type Picked<Data, Paths extends readonly unknown[]> = (Data extends WaitFor<Paths[number]>
  ? [HiddenUntilKnown<ReshapeByList<Data, Paths, "pick">>]
  : never)[0];

/**
 * The type that `omit` returns. A key is optional if the paths may or may not remove it.
 *
 * @typeParam Data The type of the data.
 * @typeParam Paths A tuple or an array of the paths to remove.
 * @example
 * type Safe = Omitted<{ id: number; password: string }, ["password"]>; // { id: number }
 */
export type Omitted<Data, Paths extends readonly unknown[]> = (Data extends WaitFor<Paths[number]>
  ? [HiddenUntilKnown<ReshapeByList<Data, Paths, [Gone]>>]
  : never)[0];

/**
 * The type that `mapIn` returns: `Data`, with `New` as the type of each value that the path finds.
 *
 * @typeParam Data The type of the data.
 * @typeParam Path The path to the values that are replaced.
 * @typeParam New The return type of the function that replaces them.
 * @example
 * type Revived = Mapped<{ sent?: string }, "sent", Date>; // { sent?: Date }
 */
export type Mapped<Data, Path, New> = (Data extends WaitFor<Path>
  ? [HiddenUntilKnown<Reshape<Data, CursorsOf<[Path]>, [Is<Known<New>>]>>]
  : never)[0];

// The three types above share one form, for the sake of generic code:
//   - Each is undecided until the data and the paths are known, so it keeps its public name in declarations.
//   - Each tests `Data` itself. Inside a function with `T extends X`, the compiler then uses the result for `X`,
//     while a caller gets the result for its own `T`.
//   - The result is wrapped in a tuple and indexed. A bare conditional type would mislead inference when the result
//     is passed as the data of another call.

/** Only one list of a union is passed at run time, so each list gives a result of its own. */
type ReshapeByList<Data, Paths extends readonly unknown[], Action> = Paths extends unknown
  ? Reshape<Data, CursorsOf<Paths>, Action>
  : never;

type Reshape<Data, Cursors, Action> =
  unknown extends Start<Data>
    ? unknown
    : [Extract<AllSteps<Cursors>, Variable | Malformed>] extends [never]
      ? Action extends "pick"
        ? PickRoot<Data, Cursors>
        : Unboxed<Rewrite<Data, Cursors, Action, [], Always>, Data>
      : Action extends [Is<unknown>]
        ? unknown
        : AnyPart<Data, Action>;

/**
 * The type that `flatten` returns: a record whose values are the types of all leaves of `Data`.
 *
 * @typeParam Data The type of the data.
 * @example
 * type Flat = Flattened<{ id: number; user: { name: string } }>; // Record<string, number | string>
 */
export type Flattened<Data> =
  Reachable<Data | (Kind<Data> extends "object" ? never : Children<Data>), "map" | "set"> extends infer Node
    ? Record<string, FlatValues<Node>>
    : never;

type FlatValues<Node> = unknown extends Node ? unknown : Node extends unknown ? FlatValue<Node> : never;

/**
 * What `flatten` may store for a member. It stores an empty array or object whole. It also stores a class instance
 * whole, and any object with methods may be one.
 */
type FlatValue<Node> =
  Kind<Node> extends "array"
    ? Node extends readonly unknown[]
      ? ([] extends Node ? [] : never) | Extract<Node[number], undefined>
      : never
    : Kind<Node> extends "object"
      ? [Extract<Node[keyof Node], CallableFunction>] extends [never]
        ? Record<keyof Node, undefined> extends Node
          ? Record<string, undefined>
          : Record<never, 0> extends Node
            ? Record<string, undefined>
            : never
        : Node
      : Exclude<Node, undefined>;

/**
 * A cursor for each path. If the list is not a tuple, or an element is a union, the path may not be given at run
 * time. Its cursor then starts with a condition.
 */
type CursorsOf<Paths extends readonly unknown[]> = {
  [Position in keyof Paths]-?: CursorsFor<
    Paths[Position],
    Position,
    Paths extends Record<Position, unknown> ? (Position extends `${number}` ? true : false) : false
  >;
}[number];

type CursorsFor<Path, Position, IsThere, All = Path> = unknown extends Path
  ? Cursor<[Variable]>
  : Path extends unknown
    ? Cursor<
        KnownSteps<Path>,
        [IsThere, All] extends [true, Path] ? never : ["absent", Position, Path],
        [Position, Path]
      >
    : never;

/** The steps of a path. The type of a `PathRef` has no steps, so it counts as a path known only at run time. */
type KnownSteps<Path> = Path extends Routed
  ? Path[typeof ROUTE] extends { steps: infer Steps }
    ? Steps
    : [Variable]
  : Parse<Path>;

type AllSteps<Cursors, Steps = Cursors["steps" & keyof Cursors]> = Steps[number & keyof Steps];

/** The result of `pick` at the root. A container at the root is returned even if no path finds anything in it. */
type PickRoot<Data, Cursors> = Data extends unknown
  ? Covers<Extract<AdvanceInPlace<Data, Cursors, 0>, { steps: [] }>, Always> extends true
    ? Data
    : Kind<Data> extends "leaf"
      ? Data extends null
        ? Data
        :
            | undefined
            | ([Extract<AdvanceInPlace<Data, Cursors, 0>, { steps: [] }>] extends [never] ? never : Data)
      : RewriteInside<Data, Opened<AdvanceInPlace<Data, Cursors, 0>>, "pick", []>
  : never;
