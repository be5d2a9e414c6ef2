import TwoslashFloatingVue from "@shikijs/vitepress-twoslash/client";
import { inBrowser, type Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import "@fontsource-variable/jetbrains-mono";
import "@shikijs/vitepress-twoslash/style.css";
import "./site.css";
import "./examples.css";
import "./home.css";
import { walkNames } from "./keyboard.js";

const hovers = {
  // A touch screen reports a tap as a hover. The keyboard moves the focus.
  triggers: ["hover", "focus"],
  popperTriggers: ["hover"],
  delay: { show: 150, hide: 80 },
  flip: true,
};

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.use(TwoslashFloatingVue, { themes: { twoslash: hovers } });
    if (inBrowser) addEventListener("keydown", walkNames);
  },
} satisfies Theme;
