/** The sidebar: each task, with the files of its pages in reading order. A page's first heading is its label. */
export type Groups = Record<string, (string | { file: string; label: string })[]>;

export const groups: Groups = {
  Start: [{ file: "README.md", label: "Overview" }, "docs/getting-started.md", "docs/migrating.md"],
  "Read and change data": [
    "docs/paths.md",
    "docs/reading-and-writing.md",
    "docs/filters.md",
    "docs/reshaping.md",
    "docs/proxies.md",
    "docs/patches.md",
  ],
  "Take data from outside": ["docs/shapes.md", "docs/forms.md", "docs/safety.md"],
  "Build an application": ["docs/recipes.md", "docs/components.md", "docs/real-data.md"],
  "Look up": ["docs/api.md", "docs/types.md", "docs/performance.md"],
  "Work on keytrail": ["CONTRIBUTING.md", "docs/architecture.md"],
};
