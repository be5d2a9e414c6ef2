// An XML parser gives nothing for no children, an object for one, and a list for many. `getAs` evens that out.
// npx tsx examples/feed.ts
import { XMLParser } from "fast-xml-parser";
import { getAs, optional } from "keytrail";

interface Episode {
  title: string;
  minutes: number;
  explicit?: boolean;
  category: string[];
}

function readFeed(xml: string): Episode[] {
  const parsed: unknown = new XMLParser({ parseTagValue: false }).parse(xml);
  return getAs(parsed, "rss.channel.item", [
    { title: String, minutes: Number, explicit: optional(Boolean), category: [String] },
  ]);
}

const pilot = "<item><title>1984</title><minutes>42</minutes><category>books</category></item>";
const sequel = `<item>
  <title>Dune</title><minutes>61.5</minutes><explicit>TRUE</explicit>
  <category>books</category><category>films</category>
</item>`;

for (const items of ["", pilot, pilot + sequel]) {
  console.log(JSON.stringify(readFeed(`<rss><channel>${items}</channel></rss>`)));
}
