import { XMLParser } from "fast-xml-parser";
import { getAs, optional } from "keytrail";
import { describe, expect, test } from "vitest";
import { parseStringPromise } from "xml2js";

test("converts each match", () => expect(getAs([{ n: "1" }, {}], "*.n", Number)).toEqual([1, undefined]));

describe.each([
  ["fast-xml-parser", (xml) => new XMLParser().parse(xml)],
  ["xml2js", parseStringPromise],
])("the output of %s", (_name, parse) => {
  test.each([0, 1, 3])("with %i children", async (count) => {
    const data = await parse(
      `<cart>${"<item><sku>7</sku><price>1.5</price><gift/></item>".repeat(count)}</cart>`,
    );
    const shape = [{ sku: String, price: Number, gift: optional(Boolean) }];
    expect(getAs(data, "cart.item", shape)).toStrictEqual(Array(count).fill({ sku: "7", price: 1.5 }));
    expect(getAs(data, "cart.item[].price", Number)).toEqual(Array(count).fill(1.5));
  });
});
