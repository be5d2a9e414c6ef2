// Two kinds of operation cost as much as a whole container each time they run: a change to a container that `copy`
// has just shared, and an `add` or `remove` in a huge sparse array. A patch full of them would take quadratic time.
import { childrenOf } from "../containers/access.js";
import { kindOf } from "../containers/kind.js";
import { PathError } from "../error.js";
import { type Route, routeText } from "../path/route.js";

/** A container of up to this many entries costs no more than a constant, so it is not counted. */
const SMALL = 1000;
const MAX_ENTRIES = 500_000;
/** Copying an array's item is this many times quicker than copying a property. */
const ITEMS_FOR_AN_ENTRY = 20;

const TOO_MUCH = "The patch copies or shifts large containers too often. Split it into smaller patches";

/** Counts the work that one patch repeats on large containers, and refuses the patch when there is too much. */
export class RepeatedWork {
  readonly #copied = new WeakSet<object>();
  #entries = 0;

  /** Only the first copy of a container is free. A copy of that copy is repeated work too. */
  countCopy(route: Route, container: object, copy: object, skipsHoles: boolean): void {
    const isRepeated = this.#copied.has(container);
    this.#copied.add(container).add(copy);
    if (!isRepeated) return;
    if (skipsHoles) this.countEntries(route, Object.keys(copy).length);
    else if (!Array.isArray(copy)) this.countEntries(route, childrenOf(copy, kindOf(copy)).values.length);
    else if (copy.length > SMALL) this.#add(route, copy.length / ITEMS_FOR_AN_ENTRY);
  }

  countEntries(route: Route, entries: number): void {
    if (entries > SMALL) this.#add(route, entries);
  }

  /** The check comes before the addition, so that one container of any size can be copied a second time. */
  #add(route: Route, entries: number): void {
    if (this.#entries > MAX_ENTRIES) throw new PathError("limit", TOO_MUCH, { path: routeText(route) });
    this.#entries += entries;
  }
}
