export const byId = <Found extends HTMLElement>(id: string): Found => document.getElementById(id) as Found;

/** The text is set as text, never as markup. */
export function element(tag: string, className: string, text = ""): HTMLElement {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}
