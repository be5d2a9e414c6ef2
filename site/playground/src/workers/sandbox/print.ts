// Values as text, by Node's own printer.
import { formatWithOptions, inspect } from "node-inspect-extracted";

const MAX_TEXT = 4000;
const OPTIONS = { depth: 8, breakLength: 80 };

export const INSPECT: symbol = Symbol.for("nodejs.util.inspect.custom");

const shorten = (text: string): string => (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)} …` : text);

export const printValue = (value: unknown): string => shorten(inspect(value, OPTIONS));

/** As `console.log` prints its arguments. */
export const printArguments = (values: unknown[]): string => shorten(formatWithOptions(OPTIONS, ...values));

export const printThrown = (thrown: unknown): string =>
  thrown instanceof Error ? shorten(String(thrown)) : printValue(thrown);

function printAs<Instance>(kind: { prototype: Instance }, print: (instance: Instance) => string): void {
  Object.defineProperty(kind.prototype, INSPECT, {
    value(this: Instance): string {
      return print(this);
    },
  });
}

// A browser hides the contents of these classes from the printer.
for (const kind of [URLSearchParams, FormData, Headers]) {
  printAs<Iterable<[string, unknown]>>(kind, (pairs) => {
    const printed = [...pairs].map(([name, value]) => `${printValue(name)} => ${printValue(value)}`);
    return printed.length === 0 ? `${kind.name} {}` : `${kind.name} { ${printed.join(", ")} }`;
  });
}
printAs(URL, ({ href }) => `URL ${printValue({ href })}`);
printAs(Blob, ({ size, type }) => `Blob ${printValue({ size, type })}`);
printAs(File, ({ name, size, type }) => `File ${printValue({ name, size, type })}`);

// A stack would only name lines of the generated program.
Object.assign(Error, { stackTraceLimit: 0 });
