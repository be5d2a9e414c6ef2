// Light or dark, by the choice that the manual stores. This is a small script of its own, so that it runs before the first paint.
import { byId } from "./dom.js";

/** VitePress keeps "auto", "light" or "dark" under this key. */
const KEY = "vitepress-theme-appearance";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
let choice = storedChoice();

function storedChoice(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

const isDark = (): boolean => choice === "dark" || (choice !== "light" && systemIsDark.matches);

function apply(): void {
  document.documentElement.classList.toggle("dark", isDark());
  document.getElementById("theme")?.setAttribute("aria-checked", String(isDark()));
}

function toggle(): void {
  const wantsDark = !isDark();
  // As in the manual, going back to the system's theme means following the system again.
  if (wantsDark === systemIsDark.matches) choice = "auto";
  else choice = wantsDark ? "dark" : "light";
  apply();
  try {
    localStorage.setItem(KEY, choice);
  } catch {
    // Without storage, the choice lasts until the page is closed.
  }
}

function followStoredChoice(): void {
  choice = storedChoice();
  apply();
}

apply();
systemIsDark.addEventListener("change", apply);
addEventListener("storage", followStoredChoice);
// The Back button can bring the page back as it was, after the choice was changed in the manual.
addEventListener("pageshow", followStoredChoice);
// The button is parsed by now. `DOMContentLoaded` would also wait for the large editor script.
document.addEventListener(
  "readystatechange",
  () => {
    byId("theme").onclick = toggle;
    apply();
  },
  { once: true },
);
