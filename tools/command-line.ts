/** Ends the program with a message, and without a stack trace. */
export function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

/** The choices that the arguments name, or all of them if there is no argument. */
export function choose<Choice extends string>(choices: readonly Choice[], named: string[]): Choice[] {
  const unknown = named.find((name) => !choices.some((choice) => choice === name));
  if (unknown !== undefined) fail(`"${unknown}" is not one of: ${choices.join(", ")}`);
  return choices.filter((choice) => named.length === 0 || named.includes(choice));
}
