// The limits of `npm run bench`, by the name of each row. A limit on time or memory is a measured ratio plus room for
// noise, so a row that misses its limit has become slower.

/** The time of one entrant, divided by the time of another, may be this ratio at most. */
type SpeedLimit = [entrant: string, comparedWith: string, ratio: number];

export const speedLimits = {
  "`get`, depth 1 to 5": [
    ["keytrail", "property-expr", 1.9],
    ["keytrail", "lodash", 0.72],
  ],
  "first `get` of a path, 5 deep": [],
  "`get` with `*`, 1,000 posts": [["keytrail", "get-wild", 0.53]],
  "`get` by an array, 4 deep": [["keytrail", "lodash", 2.3]],
  "`get` with a filter, 1,000 posts": [
    ["keytrail", "jmespath", 1.2],
    ["keytrail", "json-p3", 0.18],
    ["keytrail", "jsonpath-plus", 0.08],
  ],
  "`get` of `**.ref`": [["keytrail", "jsonpath-plus", 0.8]],
  "index and proxy, 5 deep": [
    ["index", "get", 0.4],
    ["proxy", "get", 4],
  ],
  "`set`, 5 deep": [
    ["keytrail", "property-expr", 2.4],
    ["keytrail", "dset", 1.05],
  ],
  "`setIn`, 5 deep": [
    ["keytrail", "clean-set", 1.35],
    ["keytrail", "immer", 1.1],
  ],
  "`set` by an array, 4 deep": [["keytrail", "lodash", 1.75]],
  "`set` with `*`, 1,000 posts": [["keytrail", "lodash", 2.1]],
  "`updateIn` with `*`, 1,000 posts": [
    ["keytrail", "immer", 0.42],
    ["keytrail", "partial.lenses", 3],
  ],
  "`setIn` by `where({ id })`, 1,000 posts": [["keytrail", "immer", 0.35]],
  "`setIn`, 3 deep in small objects": [["keytrail", "clean-set", 1.8]],
  "`pick` of four paths": [["keytrail", "lodash", 1.7]],
  "`omit` of four paths": [["keytrail", "lodash", 0.3]],
  "`pick` of two keys of each of 1,000 posts": [["keytrail", "lodash", 0.5]],
  "`omit` of two keys of each of 1,000 posts": [["keytrail", "lodash", 0.55]],
  "`flatten`": [["keytrail", "flat", 1.25]],
  "`diff` of two parsed payloads": [["keytrail", "fast-json-patch", 1]],
  "`diff` after one `setIn` into 1,000 posts": [["keytrail", "fast-json-patch", 0.08]],
  "`patchIn` from one payload to the next": [["keytrail", "fast-json-patch", 0.5]],
  "`diff` of 1,000 parsed posts that are equal": [["keytrail", "fast-json-patch", 1.15]],
  "`diff` of 1,000 parsed posts that are all edited in place": [["keytrail", "fast-json-patch", 10]],
  "`diff` of 1,000 parsed posts that lose the first and have the last edited": [
    ["keytrail", "fast-json-patch", 5.5],
  ],
} satisfies Record<string, SpeedLimit[]>;

/** Ratios to a hand-written `map` over a million items. */
export const byHandLimits = {
  "`setIn` with `*`": { time: 7, memory: 2.3 },
  "`pick`": { time: 7, memory: 2.3 },
  "`omit`": { time: 7, memory: 2.3 },
};

/** Ratios of a job's time to the time of its baseline. */
export const costLimits = {
  "A miss among 30,000 keys ÷ listing them": 4,
  "Removing the last of 1,000,000 items ÷ of 100": 2,
  "10,000 matches below 500 keys ÷ below 1": 2,
  "`[d, d]` nested 18 times, through 18 `*` ÷ 9": 3,
  "`omit` of 3,000 wildcard paths and keys ÷ of 300": 35,
  "Refusing an array path of 1,000,000 keys ÷ of 1,001": 2,
  "Refusing an array path of 1,000 keys of 40 KB ÷ of 10": 2,
  "Refusing 60,000 characters in brackets ÷ 6,000": 18,
  "40,000 `set` calls that add keys to a Map subclass ÷ 4,000": 25,
  "`fromForm` with 5,000 dotted keys of one prefix in the shape ÷ 500": 25,
  "`diff` of lists nested 3,000 deep ÷ 300": 30,
  "`diff` and `patchIn` of sparse arrays of length 1,000,000,000 ÷ 1,000,000": 2,
  "Refusing 10,000 rounds of `replace` and `copy` ÷ 100": 2,
};

/** Bytes of a minified and gzipped bundle. `test/project/package.test.ts` checks these too. */
export const sizeLimits = {
  "`get` alone": 5_000,
  "`get` and `setIn`": 8_500,
};
