/** Stands where a path should. No argument fits it, and the compiler's error prints the message. */
export interface PathProblem<Message> {
  problem: Message;
}

export type Unless<Message, Allowed> = [Message] extends [never]
  ? Allowed
  : Message extends string
    ? PathProblem<Message>
    : never;

export type MeetsGeneric =
  "This path meets a type parameter, in the data or as a key. Assign that to its constraint first, or take the path as a ValidPath parameter";

export type NotChecked =
  "A generic path must be a ValidPath parameter that was checked for this data and this use. To extend one, call joinPath";
