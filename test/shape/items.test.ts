import { getAs, optional } from "keytrail";
import { expect, test } from "vitest";
import { z } from "zod";

test.each([
  [{ 10: { n: "3" }, 2: { n: 1 } }, [{ n: optional(Number) }], [{ n: 1 }, { n: 3 }]],
  [{ 5000000001: 2, 5000000000: 1 }, [optional(Number)], [1, 2]],
  [{}, [{ n: optional(Number) }], [{}]],
  [{ 0: 1, 2: 2 }, [{ 0: Number }], [{ 0: 1 }]],
  [{ 0: 1 }, [z.unknown()], [{ 0: 1 }]],
  [{ 0: { n: 1 }, n: 2 }, [{ n: Number }], [{ n: 2 }]],
])("getAs takes %j for a list only if it can be nothing else", (data, shape, result) =>
  expect(getAs(data, "", shape)).toEqual(result),
);
