// The sections of the reference. Their rows make the opening tables, and set the order of the entries.

export interface Section {
  title: string;
  /** The sentence under the section's heading. */
  introduction: string;
  rows: [task: string, ...exports: string[]][];
}

export const functionSections: Section[] = [
  {
    title: "Reading",
    introduction: "[Reading and writing](reading-and-writing.md#read-a-value) shows these functions in use.",
    rows: [
      ["Read a value, with or without a fallback", "get"],
      ["Read a value that must exist", "getOrThrow"],
      ["Read only the first match", "first"],
      ["Test whether a value exists", "has"],
      ["List each match with its path", "entries"],
    ],
  },
  {
    title: "Writing",
    introduction:
      "A function whose name ends in `In` returns a changed copy. The others change the data in place.",
    rows: [
      ["Store a value, in place or in a copy", "set", "setIn"],
      ["Compute a value from the old value", "update", "updateIn"],
      ["Remove a property or an item", "remove", "removeIn"],
      ["Add an item to an array", "insert", "insertIn"],
    ],
  },
  {
    title: "Reshaping",
    introduction: "These functions never change their input. [Reshaping](reshaping.md) shows them in use.",
    rows: [
      ["Keep only some paths", "pick"],
      ["Leave out some paths", "omit"],
      ["Convert values to another type", "mapIn"],
      ["Convert between nested and flat data", "flatten", "unflatten"],
    ],
  },
  {
    title: "Data from outside",
    introduction:
      "The guides are [Shapes](shapes.md), [Forms](forms.md) and [Lists and patches](patches.md).",
    rows: [
      ["Check and convert untyped data", "getAs", "optional"],
      ["Read a submitted form", "fromForm"],
      ["List the changes between two values", "diff"],
      ["Apply a JSON Patch", "patchIn"],
    ],
  },
  {
    title: "Building paths",
    introduction: "[Paths](paths.md) and [Filters](filters.md) describe the syntax.",
    rows: [
      ["Choose items by a variable or a function", "where"],
      ["Join two paths", "joinPath"],
      ["Convert between a string path and an array of keys", "parsePath", "formatPath"],
      ["Convert from or to a JSON Pointer", "fromPointer", "toPointer"],
    ],
  },
  {
    title: "Proxies and the index",
    introduction: "The guide is [Proxies and the index](proxies.md).",
    rows: [
      ["Read and write by property access", "at"],
      ["Record a path by property access", "pathOf"],
      ["Read the same deep paths many times", "createIndex"],
    ],
  },
  {
    title: "Errors",
    introduction:
      "[Why a write throws](reading-and-writing.md#why-a-write-throws) lists the causes and their fixes.",
    rows: [["Find out why a call threw", "PathError"]],
  },
];

export const typeSection: Section = {
  title: "Types",
  introduction: "The guides are [Types](types.md) and [Typed components](components.md).",
  rows: [
    ["Take a checked path as a parameter", "ValidPath"],
    ["Keep a recorded path in an array or an object", "PathRef"],
    ["Take a proxy as a parameter", "AtRef"],
    ["List the paths of a type", "PathsTo", "Paths"],
    ["Name the result of a read", "Get", "GetOr", "GetDefined", "Match"],
    ["Name the argument of a write", "WriteValue", "Updater"],
    ["Name the result of reshaping", "Picked", "Omitted", "Mapped", "Flattened"],
    ["Take a shape as a parameter", "Shape"],
    ["Name the result of `getAs` or `optional`", "GetAs", "Optional"],
    ["Name one operation of a patch", "PatchOperation"],
    ["Name a filter", "Where"],
    ["Name a proxy, or look up its members", "At", "PathOf", "StepsOf"],
    ["Name an index, or look up its members", "Index"],
  ],
};

export const sections: Section[] = [...functionSections, typeSection];

export function exportsIn(section: Section): string[] {
  return section.rows.flatMap(([_task, ...names]) => names);
}
