/** The type of an argument that is refused. No value fits it, so the compiler reports an error and prints the message. */
export interface PathProblem<Message> {
  problem: Message;
  // With a construct signature, the editor does not offer `problem` in an object literal.
  new (): never;
}

/** `Allowed` if there is no message, and otherwise a problem with that message. */
export type Unless<Message, Allowed> = [Message] extends [never]
  ? Allowed
  : Message extends string
    ? PathProblem<Message>
    : never;

export type MeetsGeneric =
  "This path meets a type parameter, which cannot be checked here. Pass the path directly to a function such as get or setIn, or assign the data to a concrete type first";

export type LacksConstraint =
  "This path meets a type parameter that it cannot be checked against. Add a constraint, as in T extends Row, or assign the data to a concrete type first";

export type BadGenericKey =
  "This array can spell a path that is not valid here. Check its keys, and each key that its type parameter allows";

export type OpenKey =
  "A keyof T can only be read or set. Give the key a constraint that lists its names, as in K extends 'note' | 'tags'";

export type NotChecked =
  "A generic path must be a ValidPath parameter for this data and this use. To extend a path, call joinPath. Put a generic key in an array, as in [key]";

export type BadTemplate =
  "This template can spell a path that is not valid here. Check its text, and each key that its type parameter allows";

export type NotAPath =
  "A path is a string or an array. Put a number or a symbol in an array, as in [key]. Do the same for a keyof T";

export type NotAKey =
  "A key is a string, a number or a symbol. To choose items by their fields, use where({ id: 1 })";

export type RecordedElsewhere =
  "This recorded path cannot be followed from here. Record it for the type of the value at this place";
