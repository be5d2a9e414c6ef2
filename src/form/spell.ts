// What a Standard Schema gets: the data that the names below it spell.
import type { Place } from "../walk/place.js";
import { fieldError, placeBelow, tooDeep, unnumberedRow } from "./field-place.js";
import { type Group, rowsOf } from "./names.js";

export function spell(place: Place, group: Group): unknown {
  const { values, below, isList } = group;
  if (group.isTooDeep) throw tooDeep(place);
  if (group.unnumbered) throw unnumberedRow(place);
  if (!below) return isList || values.length > 1 ? values : place.parent ? values[0] : {};
  if (values.length > 0) throw fieldError(place, "has both a value and fields below it");
  const rows = rowsOf(group);
  const spellAt = ([key, each]: [string, Group]): unknown => spell(placeBelow(place, key), each);
  if (rows.length === below.size && rows.at(-1)?.[0] === `${rows.length - 1}`) return rows.map(spellAt);
  return Object.fromEntries(Array.from(below, (entry) => [entry[0], spellAt(entry)]));
}
