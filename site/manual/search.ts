import type { DefaultTheme } from "vitepress";

export const search: NonNullable<DefaultTheme.Config["search"]> = {
  provider: "local",
  options: {
    // To show excerpts, the browser would have to load and render every page that has a result.
    detailedView: false,
    // The hovers must stay out of the index, or every example would match the words of their docs.
    _render: (source, env, markdown) => markdown.renderAsync(source, { ...env, isForSearch: true }),
    miniSearch: {
      searchOptions: {
        // A name such as `get` is on every page, so the section with that very title has to come first.
        boostDocument: (_id, term, section) => (String(section?.title).toLowerCase() === term ? 10 : 1),
      },
    },
  },
};
