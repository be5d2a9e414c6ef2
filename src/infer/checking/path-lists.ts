// The list of paths that `pick` and `omit` take. An item is a path to check, or a wrapper's `ValidPath`.
import type { AnyPath, Routed } from "../../path/route.js";
import type { TermsOf } from "../generics/checked.js";
import type { IsGeneric, Sealed, Surely } from "../generics/detect.js";
import type { IsTemplate } from "../generics/path-ref.js";
import type { AnyUse } from "../writing/refusal.js";
import type { NotChecked, PathProblem } from "./problem.js";
import type { ValidPath } from "./valid-path.js";

/** Each path is judged by itself, so that an error is on the path that has it. */
export type ValidPaths<Data, Subject, Paths, For extends AnyUse> = [For] extends [unknown]
  ? Sealed<
      IsGeneric<Paths, For> extends true
        ? PathProblem<"A generic list of paths cannot be checked: take a list of ValidPath, or assign it to a string[]">
        : [Paths] extends [readonly unknown[]]
          ? { readonly [Position in keyof Paths]: ValidItem<Data, Subject, Paths[Position], For> }
          : PathProblem<`${For} takes a list of paths, also for a single one: put it in [ ]`>
    >
  : Paths;

/** A lone path is let in, to be told that it needs a list. */
export type PathList = readonly AnyPath[] | string | Routed;

export type Listed<Paths> = Paths extends readonly unknown[] ? Paths : [string];

type ValidItem<Data, Subject, Path, For extends AnyUse> =
  IsGeneric<Path, For> extends false
    ? ValidPath<Subject, Path, For>
    : true extends Surely<NonNullable<Data>, TermsOf<Path, For>["data"], For> | IsTemplate<unknown, Path, For>
      ? Path
      : PathProblem<NotChecked>;

/** The paths that are still to be checked, or `string` if none is. */
export type Unchecked<Paths extends readonly unknown[], Now> =
  IsGeneric<Paths[number], Now> extends false
    ? Paths[number]
    : {
          [Position in keyof Paths]: IsGeneric<Paths[Position], Now> extends true ? never : Paths[Position];
        }[number] extends infer Rest
      ? [Rest] extends [never]
        ? string
        : Rest
      : never;

/** The list with the `Path` of each `ValidPath`, which would otherwise bring its suggestions. */
export type AsGiven<Paths extends readonly unknown[], Now> =
  IsGeneric<Paths[number], Now> extends false
    ? Paths
    : { readonly [Position in keyof Paths]: Given<Paths[Position], Now> };

type Given<Path, Now> = IsTemplate<unknown, Path, Now> extends true ? string : TermsOf<Path, Now>["path"];
