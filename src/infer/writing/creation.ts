// The type-level twin of `newParent`. A write creates a missing parent as an array or a plain object, depending on
// the next step. These types check that the declared type allows that kind of parent.
import type { FormOf, NameOf } from "../../path/step.js";
import type { Kind } from "../nodes/node-kind.js";
import type { Held } from "../nodes/slot.js";

export type Creation = "createsMap" | "createsObject" | "createsArray";

/**
 * The hazard of taking `Step` from the slots `Here`, or `never`. There is one if the parent may be missing, and
 * the write would create it as a kind that its type does not allow.
 */
export type Creates<Here, Step> =
  | Extract<WrongParent<Held<Here>, Step>, FormOf<Step> extends "bare" | "number" ? "createsMap" : Creation>
  // A path such as `a.list.1` is common. So it is refused if `list` itself is optional, and allowed if `list` can be
  // missing only because `a` is.
  | WrongParent<Held<Exclude<Here, { inLeaf: true }>>, Step>;

/**
 * The hazard of creating `Parent` for this step. It is `never` if the parent cannot be missing, or if its type allows
 * the kind that the step creates.
 */
type WrongParent<Parent, Step> = [Extract<Parent, null | undefined>] extends [never]
  ? never
  : "unknown" extends Kind<Parent>
    ? never
    : MakesArray<Step> extends true
      ? "array" extends Kind<Parent>
        ? never
        : // An array is a valid record with number keys.
          true extends IsByNumber<NonNullable<Parent>>
          ? never
          : WrongKind<Parent, "createsArray">
      : "object" extends Kind<Parent>
        ? never
        : WrongKind<Parent, "createsObject">;

/** Whether the step creates an array. `[n]` and an unquoted `0` do, and every other key creates an object. */
type MakesArray<Step> =
  FormOf<Step> extends "bracket"
    ? true
    : FormOf<Step> extends "literal"
      ? false
      : NameOf<Step> extends "0"
        ? true
        : false;

/** Whether the member is a record with number keys only. */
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
