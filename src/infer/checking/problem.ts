/** Stands where a path should. No argument fits it, and the compiler's error prints the message. */
export interface PathProblem<Message> {
  problem: Message;
}

export type Unless<Message, Allowed> = [Message] extends [never]
  ? Allowed
  : Message extends string
    ? PathProblem<Message>
    : never;
