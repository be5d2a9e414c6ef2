const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/**
 * An example is one stop for the Tab key, however many names it has. Enter goes to its first name,
 * the arrow keys go from name to name, and Escape returns to the example.
 */
export function walkNames(event: KeyboardEvent): void {
  const focused = event.target as HTMLElement;
  const example = focused.closest<HTMLElement>("pre.twoslash");
  if (!example || event.altKey || event.ctrlKey || event.metaKey) return;

  const names = [...example.querySelectorAll<HTMLElement>(".twoslash-hover > span")];
  const step = STEPS[event.key];
  let next: HTMLElement | undefined;
  if (focused === example) next = event.key === "Enter" ? names[0] : undefined;
  else if (event.key === "Escape") next = example;
  else if (step) next = names.at((names.indexOf(focused) + step) % names.length);
  if (!next) return;

  event.preventDefault();
  if (next !== example) next.tabIndex = -1;
  next.focus();
}
