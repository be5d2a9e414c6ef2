import type { Plugin } from "vitepress";

/** Vite looks for packages from the root of the pages, which is the repository. But only the site installs Vue. */
export function vueFromSite(): Plugin {
  return {
    name: "vue-from-site",
    enforce: "pre",
    // The browser's build has an alias for Vue. The server's build runs inside the site, where Node finds it.
    resolveId: (id, _importer, { ssr }) =>
      ssr && /^vue($|\/)/.test(id) ? { id, external: true } : undefined,
    configResolved({ optimizeDeps }) {
      // These hints name VitePress's dependencies, which Vite finds by itself when a page first imports them.
      optimizeDeps.include?.splice(0);
    },
  };
}
