// What a proxy finds at the end of its steps, for reading and for writing.
//
// Two kinds of proxy need more than the usual walk. The steps may go into a type parameter, as in `T[]`, and are then
// followed by its constraint. Or the proxy may have continued with a `PathRef`, whose type has no steps.
import type { Followed } from "../infer/generics/by-constraint.js";
import type { EndOfView, TargetsOfView, ViewOf } from "../infer/generics/nested-generics.js";
import type { Accepts } from "../infer/nodes/slot.js";
import type { WalkFrom } from "../infer/reading/walk-type.js";
import type { Box } from "../infer/undecided/delay.js";
import type { IsDecided, IsGeneric, NeverOnceKnown, SurelyFits } from "../infer/undecided/detect.js";
import type { DirectWrite, NotDirect } from "../infer/writing/direct-write.js";
import type { TargetsOf } from "../infer/writing/targets.js";

/** The `Ready` of a proxy (see `undecided/detect.ts`). It is undecided only for a `Steps` that has no constraint. */
export type ReadyFromSteps<Steps> = Box<Steps> extends Box<infer _List extends unknown[]> ? never : false;

/**
 * Whether the steps go into a type parameter, and can be followed by its constraint. A `View` that is undecided too is
 * not used, because the compiler would never finish printing it in a declaration file.
 */
type GoesIntoGeneric<Data, Steps, Ready> =
  IsGeneric<NeverOnceKnown<WalkFrom<Data, Steps>>, Ready> extends false
    ? false
    : IsGeneric<Data | Steps, Ready> extends true
      ? false
      : IsDecided<EndOfView<ViewOf<Data, Steps, Ready>>, Ready>;

export type EndHere<Data, Steps, Ready = NeverOnceKnown<Steps>> =
  GoesIntoGeneric<Data, Steps, Ready> extends true
    ? EndOfView<ViewOf<Data, Steps, Ready>>
    : WalkFrom<Data, Steps>;

/** The path that the result types of the reading methods take. */
export type PathHere<Data, Steps> =
  GoesIntoGeneric<Data, Steps, ReadyFromSteps<Steps>> extends true
    ? Followed<EndHere<Data, Steps>>
    : { steps: Steps };

/** The shortcut for the common write. A proxy's bare keys serve as an array path. */
export type DirectHere<Data, Steps> =
  IsGeneric<NeverOnceKnown<WalkFrom<Data, Steps>>, ReadyFromSteps<Steps>> extends false
    ? DirectWrite<Data, Steps>
    : NotDirect;

export type TargetsHere<Data, Steps> =
  GoesIntoGeneric<Data, Steps, ReadyFromSteps<Steps>> extends true
    ? TargetsOfView<ViewOf<Data, Steps, Steps>>
    : IsBelowRef<Steps> extends true
      ? TargetsBelowRef<Data, Steps>
      : TargetsOf<Data, Steps>;

type IsBelowRef<Steps> = SurelyFits<Steps, [RefStep<unknown>, ...unknown[]], ReadyFromSteps<Steps>>;

/**
 * Stands for all the steps up to the end of a `PathRef`. The proxy's `Data` is then an object that holds the value
 * under the empty key. `Written` is the same object for the type that the ref accepts, or `never`.
 *
 * The key is empty because `PrintSteps` gives `string` for such a key, and the text of a ref is not known.
 */
export type RefStep<Written> = { name: ""; form: "literal"; written: Written };

/** A write below a ref must suit both the type that the ref reads and the type that it accepts. */
type TargetsBelowRef<Data, Steps> = Steps extends [RefStep<infer Written>, ...unknown[]]
  ? SurelyFits<Written, never, Steps> extends true
    ? { write: Accepts<unknown>; hazards: "readingRef" }
    : TargetsOf<Data, Steps> | TargetsOf<Written, Steps>
  : never;
