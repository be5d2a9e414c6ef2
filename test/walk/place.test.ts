import { entries } from "keytrail";
import { expect, test } from "vitest";
import { failure } from "../support.js";

test.each([[{}], [1.5], [true], [Symbol()], [1, "1"]])(
  "entries refuses a Map key that no path can name (%#)",
  (...keys) => {
    const data = { map: new Map(keys.map((key) => [key, 0])) };
    expect(failure(() => entries(data, "map.*"))).toMatchObject({ code: "syntax", at: "map" });
  },
);
