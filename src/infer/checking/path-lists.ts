// The list of paths that `pick` and `omit` take. An item is a path to check, or a wrapper's `ValidPath`.
import type { TermsOf } from "../generics/checked.js";
import type { IsGeneric, Sealed, Surely } from "../generics/detect.js";
import type { IsTemplate } from "../generics/path-ref.js";
import type { Use } from "../writing/refusal.js";
import type { NotChecked, PathProblem } from "./problem.js";
import type { ValidPath } from "./valid-path.js";

/** Each path is judged by itself, so that an error is on the path that has it. */
export type ValidPaths<Data, Subject, Paths, For extends Use> = [Paths] extends [unknown]
  ? Sealed<{ readonly [Position in keyof Paths]: ValidItem<Data, Subject, Paths[Position], For> }>
  : Paths;

type ValidItem<Data, Subject, Path, For extends Use> =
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
