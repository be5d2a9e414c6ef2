// The twin of `compare`: whether a value of some type can pass a filter's comparison, and whether it must.
import type { NumberIn } from "../../path/filter.js";
import type { IsPattern } from "../../path/step.js";

/** `true` or `false` for each member of `Value`. */
export type CanEqual<Value, Text extends string, IsBare> = unknown extends Value
  ? true
  : [Text, IsBare] extends ["null", true]
    ? Value extends null | undefined
      ? true
      : false
    : Value extends string
      ? Overlap<Value, Text>
      : IsBare extends false
        ? false
        : Value extends number | bigint
          ? [NumberIn<Text>] extends [never]
            ? false
            : Overlap<Value, `${NumberIn<Text>}`> | (number extends NumberIn<Text> ? true : never)
          : Value extends boolean
            ? Overlap<Value, Text>
            : false;

/** A branded type is an object too, and its text is of no use. */
type Overlap<Value extends string | number | bigint | boolean, Text extends string> = Value extends object
  ? true
  : Text extends `${Value}`
    ? true
    : `${Value}` extends Text
      ? true
      : IsPattern<Text> & IsPattern<`${Value}`> extends never
        ? false
        : IsPattern<Text>;

/** `true` or `false` for each member of `Value`. Only a type of one value is sure to be equal. */
export type MustEqual<Value, Text extends string, IsBare> = unknown extends Value
  ? false
  : [Text, IsBare] extends ["null", true]
    ? CanEqual<Value, Text, IsBare>
    : IsPattern<Text> extends true
      ? false
      : Value extends (IsBare extends true ? string | number | bigint | boolean : string)
        ? `${Value & (string | number | bigint | boolean)}` extends Text
          ? true
          : false
        : false;

/** A bare number orders numbers and bigints, and other text orders strings. */
export type CanOrder<Value, Text extends string, IsBare> = unknown extends Value
  ? true
  : Value extends ([IsBare extends true ? NumberIn<Text> : never] extends [never] ? string : number | bigint)
    ? true
    : false;

/** For a field of `where`: whether the two types have a value in common. */
export type CanBe<Value, Given> = unknown extends Value | Given
  ? true
  : Value extends unknown
    ? Given extends Value
      ? true
      : Value extends Given
        ? true
        : false
    : never;
