// Shows that the recipe's warning is true, and that its cure works.
import { Window } from "happy-dom";
import { get } from "keytrail";
import { act, createElement } from "react";
import { afterAll, expect, test, vi } from "vitest";
import { create } from "zustand";
import { useShallow } from "zustand/react/shallow";

const window = new Window();
vi.stubGlobal("window", window)
  .stubGlobal("navigator", window.navigator)
  .stubGlobal("document", window.document)
  .stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);
const { createRoot } = await import("react-dom/client");
vi.spyOn(console, "error").mockImplementation(() => {});
afterAll(() => vi.unstubAllGlobals());

const useStore = create(() => ({ todos: [{ title: "a" }, { title: "b" }] }));
const titles = (state) => get(state, "todos.*.title");

async function render(useTitles) {
  const host = window.document.createElement("div");
  await act(async () => createRoot(host).render(createElement(() => useTitles().join())));
  return host.textContent;
}

test("a wildcard selector loops React", () =>
  expect(render(() => useStore(titles))).rejects.toThrow("Maximum update depth"));

test("a memoised one does not", async () =>
  expect(await render(() => useStore(useShallow(titles)))).toBe("a,b"));
