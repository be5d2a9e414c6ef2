// The twin of `walk/compare.ts`: whether a value of some type can meet a filter's comparison, and whether it must.
import type { NumberIn, WrittenValue } from "../../path/filter.js";
import type { IsPattern, Order } from "../../path/step.js";

/**
 * Whether some member of `Value` can meet the comparison. There is one answer for each operand, so a mix gives
 * `boolean`. As at run time, `!=` is tested as `=`.
 */
export type CanMeet<Value, Sign, Operands> =
  Operands extends WrittenValue<infer Text, infer IsQuoted>
    ? true extends (Sign extends Order ? CanOrder<Value, Text, IsQuoted> : CanEqual<Value, Text, IsQuoted>)
      ? true
      : false
    : never;

/** Whether `Value` is sure to equal one of the operands. There is one answer for each member of `Value`. */
export type MustEqualOne<Value, Operands> = Value extends unknown
  ? true extends MustEqual<Value, Operands>
    ? true
    : false
  : never;

/** There is one answer for each member of `Value`. */
type CanEqual<Value, Text extends string, IsQuoted> = unknown extends Value
  ? true
  : [Text, IsQuoted] extends ["null", false]
    ? Value extends null | undefined
      ? true
      : false
    : Value extends string
      ? CanPrintAs<Value, Text>
      : IsQuoted extends true
        ? false
        : Value extends number | bigint
          ? [NumberIn<Text>] extends [never]
            ? false
            : CanPrintAs<Value, `${NumberIn<Text>}`> | (number extends NumberIn<Text> ? true : never)
          : Value extends boolean
            ? CanPrintAs<Value, Text>
            : false;

type Printable = string | number | bigint | boolean;

/**
 * Whether some `Value` prints as `Text`. A branded primitive extends `object`, and may hold any text. Two patterns are
 * assumed to overlap.
 */
type CanPrintAs<Value extends Printable, Text extends string> = Value extends object
  ? true
  : Text extends `${Value}`
    ? true
    : `${Value}` extends Text
      ? true
      : IsPattern<Text> & IsPattern<`${Value}`> extends never
        ? false
        : IsPattern<Text>;

/** Only a type that has a single value, such as `"live"` or `null`, is sure to equal an operand. */
type MustEqual<Member, Operands> = unknown extends Member
  ? false
  : Operands extends WrittenValue<infer Text, infer IsQuoted>
    ? [Text, IsQuoted] extends ["null", false]
      ? CanEqual<Member, Text, IsQuoted>
      : IsPattern<Text> extends true
        ? false
        : Member extends (IsQuoted extends true ? string : Printable)
          ? `${Member & Printable}` extends Text
            ? true
            : false
          : false
    : never;

/**
 * Whether `<` and its relatives can compare the two. An unquoted number is compared with numbers and bigints, and any
 * other operand with strings.
 */
type CanOrder<Value, Text extends string, IsQuoted> = unknown extends Value
  ? true
  : Value extends (
        [IsQuoted extends true ? never : NumberIn<Text>] extends [never]
          ? string
          : number | bigint
      )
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
