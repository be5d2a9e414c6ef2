// The ways in which a group can sort its fields. The shape that reads the group chooses the mode.

export interface GroupMode {
  /** If this is set, the group keeps only these keys, and a number is a key. Otherwise a number is a row. */
  readonly wantedKeys?: ReadonlySet<string>;
  /** Reads `["x", "y"]` as `a[0]=x&a[1]=y`. Otherwise it is read as `a=x&a=y`. */
  readonly numbersItems?: boolean;
  /** Keeps a `null` that is an item of an array. Only a schema can make use of it. */
  readonly keepsNullItems?: boolean;
  /** Leaves a key of a parsed object whole. Otherwise a key such as `tags[]` is read as a name. */
  readonly keepsOwnKeys?: boolean;
}

/** For a list, `String`, `Number` or `Boolean`. */
export const PLAIN: GroupMode = {};

/** For the first input that a schema gets, in which a parsed object stays as it is. */
export const OWN_KEYS: GroupMode = { keepsNullItems: true, keepsOwnKeys: true };

/** For a schema that has refused `OWN_KEYS`, and for a list of a schema that returns `null`. */
export const KEYS_AS_NAMES: GroupMode = { keepsNullItems: true };

/** For a schema that has refused a list, and may take a record. */
export const ITEMS_AS_ROWS: GroupMode = { keepsNullItems: true, numbersItems: true };

/** For an object shape. */
export function objectMode(wantedKeys: ReadonlySet<string>): GroupMode {
  return { wantedKeys, numbersItems: true };
}
