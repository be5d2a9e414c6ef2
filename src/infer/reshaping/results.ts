import type { Parse, ROUTE, Routed } from "../../path/route.js";
import type { Hole, Malformed } from "../../path/step.js";
import type { Awaiting, Sealed } from "../generics/detect.js";
import type { Children, Kind, Known } from "../nodes/kind.js";
import type { Reachable } from "../nodes/reachable.js";
import type { Start } from "../reading/walk.js";
import type { AnyPart } from "./any-part.js";
import type { Covers, Cursor, Settle } from "./cursors.js";
import type { Inside } from "./inside.js";
import type { Gone, Is, Unboxed } from "./outcome.js";
import type { Always, Opened, Rewrite } from "./rewrite.js";

/**
 * What `pick` returns.
 *
 * @example
 * type Likes = Picked<{ id: 1; posts: { id: 2; likes: number }[] }, ["posts.*.likes"]>; // { posts: { likes: number }[] }
 */
export type Picked<Data, Paths extends readonly unknown[]> = (Data extends Awaiting<Paths[number]>
  ? [Sealed<Reshape<Data, CursorsOf<Paths>, "pick">>]
  : never)[0];

/**
 * What `omit` returns.
 *
 * @example
 * type Safe = Omitted<{ id: number; password: string }, ["password"]>; // { id: number }
 */
export type Omitted<Data, Paths extends readonly unknown[]> = (Data extends Awaiting<Paths[number]>
  ? [Sealed<Reshape<Data, CursorsOf<Paths>, [Gone]>>]
  : never)[0];

/**
 * What `mapIn` returns, for a function that returns `New`.
 *
 * @example
 * type Revived = Mapped<{ sent?: string }, "sent", Date>; // { sent?: Date }
 */
export type Mapped<Data, Path, New> = (Data extends Awaiting<Path>
  ? [Sealed<Reshape<Data, CursorsOf<[Path]>, [Is<Known<New>>]>>]
  : never)[0];

// Until the data and the paths are known, these three keep their public names. As each tests `Data` itself, the
// compiler reads the result for `T extends X` as that for `X`, and the caller gets the one for its own `T`.
// The box lets such a result be the data of another call, where a bare conditional would mislead the inference.

type Reshape<Data, Cursors, Does> =
  unknown extends Start<Data>
    ? unknown
    : [Extract<AllSteps<Cursors>, Hole | Malformed>] extends [never]
      ? Does extends "pick"
        ? PickRoot<Data, Cursors>
        : Unboxed<Rewrite<Data, Cursors, Does, [], Always>, Data>
      : Does extends [Is<unknown>]
        ? unknown
        : AnyPart<Data, Does>;

/**
 * What `flatten` returns.
 *
 * @example
 * type Flat = Flattened<{ id: number; user: { name: string } }>; // Record<string, number | string>
 */
export type Flattened<Data> =
  Reachable<Data | (Kind<Data> extends "object" ? never : Children<Data>), "map" | "set"> extends infer Node
    ? Record<string, Leaves<Node>>
    : never;

/** An object with methods may be of a class, which is not entered. Nor is an empty container. */
type Leaves<Node> = unknown extends Node ? unknown : Node extends unknown ? Leaf<Node> : never;

type Leaf<Node> =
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

/** A cursor for each path. Where the list is no tuple, or an element is a union, each path may be absent. */
type CursorsOf<Paths extends readonly unknown[]> = {
  [Position in keyof Paths]-?: CursorsFor<
    Paths[Position],
    Position,
    Paths extends Record<Position, unknown> ? (Position extends `${number}` ? true : false) : false
  >;
}[number];

type CursorsFor<Path, Position, IsThere, All = Path> = unknown extends Path
  ? Cursor<[Hole]>
  : Path extends unknown
    ? Cursor<
        KnownSteps<Path>,
        [IsThere, All] extends [true, Path] ? never : ["absent", Position, Path],
        [Position, Path]
      >
    : never;

/** A `PathRef` does not know its steps. */
type KnownSteps<Path> = Path extends Routed
  ? Path[typeof ROUTE] extends { steps: infer Steps }
    ? Steps
    : [Hole]
  : Parse<Path>;

type AllSteps<Cursors, Steps = Cursors["steps" & keyof Cursors]> = Steps[number & keyof Steps];

/** The root is in the result whether or not a path passes through it. */
type PickRoot<Data, Cursors> = Data extends unknown
  ? Covers<Extract<Settle<Data, Cursors, 0>, { steps: [] }>, Always> extends true
    ? Data
    : Kind<Data> extends "leaf"
      ? Data extends null
        ? Data
        : undefined | ([Extract<Settle<Data, Cursors, 0>, { steps: [] }>] extends [never] ? never : Data)
      : Inside<Data, Opened<Settle<Data, Cursors, 0>>, "pick", []>
  : never;
