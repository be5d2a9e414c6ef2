/** The types that the package exports. */
export const typeNames =
  "At AtRef Flattened Get GetAs GetDefined GetOr Index Mapped Match Omitted Optional PatchOperation PathOf PathRef Paths PathsTo Picked Shape StepsOf Updater ValidPath Where WriteValue".split(
    " ",
  );
