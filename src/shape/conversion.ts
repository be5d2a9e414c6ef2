// Converting values to a shape. A value that does not fit is recorded as a problem, and gives `undefined`.
//
// A shape may contain itself, so the data decides how deep the work goes. To spare the call stack, an object or a list is
// returned empty, and a loop fills it in afterwards.

import { type Fields, isObject, kindOf } from "../containers/kind.js";
import { putField } from "../containers/object.js";
import type { Route } from "../path/route.js";
import { keyStep } from "../path/step.js";
import type { Place } from "../walk/place.js";
import { describe, placeError } from "../walk/report.js";
import { itemsAt } from "./items.js";
import { joinProblems, NO_PROBLEMS, type Problem, type Problems } from "./problems.js";
import { convertScalar, describeMissing, isMissing, mismatch, unwrapListOfOne } from "./scalars.js";
import { isSchema, outputOf, problemsOf, runSchema } from "./schema.js";
import { innerOf, isListShape, isObjectShape, type ObjectShape, type Shape } from "./shape.js";

/** This ends the work on data that contains itself. */
const MAX_LEVELS = 10_000;

/** An object or a list of the result whose parts are still being converted. */
interface Unfinished {
  readonly partCount: number;
  readonly fillPart: (index: number) => void;
  next: number;
}

/** The state of one call of `getAs`. */
export class Conversion {
  problems: Problems = NO_PROBLEMS;
  private readonly unfinished: Unfinished[] = [];
  private readonly route: Route;
  private readonly isStrict: boolean;

  constructor(route: Route, isStrict: boolean) {
    this.route = route;
    this.isStrict = isStrict;
  }

  convertMatch(place: Place, shape: Shape): unknown {
    const { unfinished } = this;
    const result = this.begin(place, shape, false);
    for (let top = unfinished.at(-1); top; top = unfinished.at(-1)) {
      if (unfinished.length > MAX_LEVELS) throw placeError("limit", this.route, place, explainTooDeep);
      if (top.next < top.partCount) top.fillPart(top.next++);
      else unfinished.pop();
    }
    return result;
  }

  /** `isRequired` makes a missing value a problem. It is true inside an object or a list, except below `optional`. */
  private begin(place: Place, shape: Shape, isRequired: boolean): unknown {
    if (isSchema(shape)) {
      if (!isRequired && isMissing(place.value)) return undefined;
      const result = runSchema(shape, place.value);
      this.problems = joinProblems(this.problems, problemsOf(result, place));
      return outputOf(result);
    }
    if (isListShape(shape)) return this.beginList(place, shape[0]);
    const inner = innerOf(shape);
    if (inner) {
      // The first value of a repeated key may be blank while the others are not, so the items are counted too.
      const isMissingList =
        isListShape(inner) && isMissing(place.value) && itemsAt(place, inner[0]).length === 0;
      return isMissingList ? undefined : this.begin(place, inner, false);
    }
    if (isObjectShape(shape)) return this.beginObject(place, shape, isRequired);
    const scalar = convertScalar(place, shape, isRequired, this.isStrict);
    return typeof scalar === "object" ? this.record(scalar) : scalar;
  }

  private beginList(place: Place, itemShape: Shape): unknown[] {
    const items = itemsAt(place, itemShape);
    const result = new Array<unknown>(items.length).fill(undefined);
    const fillPart = (index: number): void => {
      result[index] = this.begin(items[index] as Place, itemShape, true);
    };
    this.unfinished.push({ partCount: items.length, fillPart, next: 0 });
    return result;
  }

  private beginObject(place: Place, shape: ObjectShape, isRequired: boolean): Fields | undefined {
    const single = unwrapListOfOne(place);
    const { value } = single;
    if (isMissing(value)) {
      return isRequired ? this.record(mismatch(place, "an object", describeMissing(value))) : undefined;
    }
    const kind = kindOf(value);
    if (!isObject(kind) && kind !== "map") return this.record(mismatch(single, "an object", describe(value)));
    const keys = Object.keys(shape);
    const result: Fields = {};
    const fillPart = (index: number): void => {
      const key = keys[index] as string;
      const converted = this.begin(single.follow(keyStep(key, "bare")), shape[key] as Shape, true);
      if (converted !== undefined) putField(result, key, converted);
    };
    this.unfinished.push({ partCount: keys.length, fillPart, next: 0 });
    return result;
  }

  private record(problem: Problem): undefined {
    this.problems = joinProblems(this.problems, [problem]);
  }
}

function explainTooDeep(where: string): string {
  return `The value at ${where} contains itself or is nested too deeply. A shape can read at most ${MAX_LEVELS} levels`;
}
