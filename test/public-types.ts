/** The types that the package exports. */
export const typeNames =
  "At Get GetAs GetDefined GetOr Index Match Optional PathOf PathRef Paths Updater ValidPath Where WriteValue".split(
    " ",
  );
