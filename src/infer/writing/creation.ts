// The twin of `withParents`: which kind of parent a write would create, and whether the type has that kind.
import type { FormOf, NameOf } from "../../path/step.js";
import type { Kind } from "../nodes/kind.js";
import type { Held } from "../nodes/slot.js";

export type Creation = "createsMap" | "createsObject" | "createsArray";

/** Whether a step into a parent that may be missing would create one of a kind that its type lacks. */
export type Creates<Here, Step> =
  | Extract<Wrong<Held<Here>, Step>, FormOf<Step> extends "bare" | "number" ? "createsMap" : Creation>
  // A bare index is so common that it is refused only where that very parent is optional.
  | Wrong<Held<Exclude<Here, { inLeaf: true }>>, Step>;

type Wrong<Parent, Step> = [Extract<Parent, null | undefined>] extends [never]
  ? never
  : "unknown" extends Kind<Parent>
    ? never
    : MakesArray<Step> extends true
      ? "array" extends Kind<Parent>
        ? never
        : // An array serves as a record by number.
          true extends IsByNumber<NonNullable<Parent>>
          ? never
          : WrongKind<Parent, "createsArray">
      : "object" extends Kind<Parent>
        ? never
        : WrongKind<Parent, "createsObject">;

type MakesArray<Step> =
  FormOf<Step> extends "bracket"
    ? true
    : FormOf<Step> extends "literal"
      ? false
      : NameOf<Step> extends "0"
        ? true
        : false;

type IsByNumber<Node> = Node extends unknown
  ? Kind<Node> extends "object"
    ? string extends keyof Node
      ? false
      : number extends keyof Node
        ? true
        : false
    : false
  : never;

type WrongKind<Parent, Otherwise> = [Extract<Kind<Parent>, "map" | "set">] extends [never]
  ? Otherwise
  : "createsMap";
