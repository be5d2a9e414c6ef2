/**
 * The type for a parameter that takes a proxy from `at`, wherever in the data that proxy points. It has the proxy's
 * methods for one value, and no properties for the keys below that value.
 *
 * @typeParam Read The type that `$get` returns.
 * @typeParam Root The type of the data, which the writes return. The default is `unknown`.
 * @typeParam Write The type that the writes accept. The default is `Read` without `undefined`. Pass `never` to only read.
 * @example
 * const shout = <Root>(text: AtRef<string, Root>): Root => text.$setIn(`${text.$get()}!`);
 * shout(at({ user: { name: "Ada" } }).user.name); // => { user: { name: "Ada!" } }
 */
export interface AtRef<Read, Root = unknown, Write = Exclude<Read, undefined>> {
  // The methods are declared as properties, because the compiler compares the parameters of a method too loosely.
  readonly $path: string;
  $get: Getter<Read>;
  $has: () => boolean;
  $set: (value: Write) => Root;
  $update: (fn: (current: Read) => Write) => Root;
  $setIn: (this: Unrefused<Write>, value: Write) => Root;
  $updateIn: (fn: (current: Read) => Write) => Root;
}

/**
 * `() => Read`. To infer `Read`, the compiler pairs overloads from the last one back, and a proxy's `$get` has three.
 * The two extra overloads keep it from inferring `Read` from a fallback.
 */
interface Getter<Read> {
  (): Read;
  (none: never): unknown;
  (none: never): unknown;
}

/**
 * If a proxy cannot be written, the `this` type of its `$setIn` is an error message. `unknown` does not fit that type, so
 * the proxy is not an `AtRef`. For an `AtRef` that only reads, this type is `never`, which accepts every proxy.
 */
type Unrefused<Write> = Write extends unknown ? unknown : never;
