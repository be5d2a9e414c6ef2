// A plain text box for the user's own JSON. On a touch screen, the editor can neither select all nor paste.
import { byId } from "../dom.js";

export function connectJsonDialog(onJson: (json: string) => void): void {
  const dialog = byId<HTMLDialogElement>("json-dialog");
  const text = byId<HTMLTextAreaElement>("json-text");
  const file = byId<HTMLInputElement>("json-file");
  const form = text.form as HTMLFormElement;

  function use(json: string): void {
    dialog.close();
    form.reset();
    onJson(json);
  }

  byId("own-json").onclick = () => dialog.showModal();
  byId("json-cancel").onclick = () => dialog.close();
  byId("json-open").onclick = () => file.click();
  form.onsubmit = (event) => {
    event.preventDefault();
    use(text.value);
  };
  file.onchange = async () => {
    const chosen = file.files?.[0];
    if (chosen) use(await chosen.text());
  };
}
