// What the instrumented program calls to report its statements. `../compiler/instrument.ts` writes those calls.
import type { Outcome } from "../../messages.js";
import { printThrown, printValue } from "./print.js";

/** Logging in an endless loop must not flood the page. */
const MAX_LOGS = 200;

/** Thrown on reading a name from `declare const`. Such code shows types, and is not wrong. */
class OnlyDeclared extends ReferenceError {}

export class Trace {
  /** The top-level variables. The program runs with this object as its outer scope. */
  readonly variables: object = Object.create(null);
  readonly #send: (outcome: Outcome) => void;
  #index = 0;
  #places: string[][] = [];
  #logs = 0;

  constructor(send: (outcome: Outcome) => void) {
    this.#send = send;
  }

  enter(index: number): void {
    this.#index = index;
    this.#places = [];
  }

  match(keys: string[]): void {
    this.#places.push(keys);
  }

  show(value: unknown): void {
    const [index, places] = [this.#index, this.#places];
    const send = (text: string): void => this.#send({ index, kind: "value", text, places });
    send(printValue(value));
    // The printer cannot look into a promise, so the value is sent again when the promise settles.
    if (value instanceof Promise) {
      value.then(
        (result) => send(`Promise { ${printValue(result)} }`),
        (reason) => send(`Promise { <rejected> ${printThrown(reason)} }`),
      );
    }
  }

  /** `names` are the variables that the statement would have declared. */
  fail(thrown: unknown, names: string[]): void {
    const isSkipped = thrown instanceof OnlyDeclared;
    const [kind, text] = isSkipped
      ? (["skipped", thrown.message] as const)
      : (["thrown", printThrown(thrown)] as const);
    this.#send({ index: this.#index, kind, text, places: this.#places });
    for (const name of names) {
      this.#withhold(
        name,
        isSkipped ? thrown : new ReferenceError(`${name} has no value, because its declaration threw`),
      );
    }
  }

  log(kind: "log" | "warning", text: string): void {
    this.#logs++;
    if (this.#logs <= MAX_LOGS) this.#send({ index: this.#index, kind, text, places: [] });
    if (this.#logs === MAX_LOGS + 1)
      this.#send({
        index: this.#index,
        kind: "warning",
        text: `Only the first ${MAX_LOGS} logs are shown.`,
        places: [],
      });
  }

  share(name: string, get: () => unknown, set: (value: unknown) => void): void {
    Object.defineProperty(this.variables, name, { get, set, configurable: true });
  }

  declare(names: string[]): void {
    for (const name of names.filter((each) => !(each in globalThis))) {
      this.#withhold(name, new OnlyDeclared(`${name} is declared without a value.`));
    }
  }

  #withhold(name: string, error: Error): void {
    const refuse = (): never => {
      throw error;
    };
    this.share(name, refuse, refuse);
  }
}
