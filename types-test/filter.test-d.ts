import {
  at,
  createIndex,
  entries,
  first,
  type Get,
  get,
  getAs,
  pathOf,
  remove,
  removeIn,
  set,
  setIn,
  update,
  type ValidPath,
  type Where,
  type WriteValue,
  where,
} from "keytrail";
import { expectType } from "tsd";
import { index, of, text } from "./data.js";

interface Book {
  type: "book";
  id: number;
  isbn: string;
  editor?: { name?: string } | null;
}
interface Film {
  type: "film";
  id: number;
  minutes: number;
}
interface Shop {
  items: (Book | Film)[];
  tags: ("new" | "a,b]" | null)[];
  staff: Record<string, { admin: boolean; name: string }>;
  grid: number[][];
}
const shop = of<Shop>();

// Narrowing
expectType<string[]>(get(shop, "items[type=book].isbn"));
expectType<Film[]>(get(shop, "items[ type != 'book' ]"));
expectType<Book[]>(get(shop, 'items[id>1][type=="book"]'));
expectType<(Book | Film)[]>(get(shop, "items[id=7]"));
expectType<(Book | Film)[]>(get(shop, "items[id=1.50]"));
expectType<(Book | Film)[]>(get(shop, "items[editor=null]"));
expectType<Film[]>(get(shop, `items[minutes=${index}]`));
expectType<(string | undefined)[]>(get(shop, "items[editor!=null].editor.name"));
expectType<string[]>(get(shop, "items[editor.name!=null].editor.name"));
expectType<("new" | "a,b]")[]>(get(shop, "tags[!=null]"));
expectType<"a,b]"[]>(get(shop, "tags[='a,b]']"));
expectType<"a,b]"[]>(get(shop, "tags[=a\\,b\\]]"));
expectType<string[]>(get(shop, "staff.*[admin=true].name"));
expectType<number[][]>(get(shop, "grid[length>1][0=5]"));
expectType<unknown[]>(get(of<unknown>(), "a[b.c<=x].d"));
expectType<unknown>(get(shop, `items[id=${text}].id`));

// What a test needs is present afterwards
type Node = { state: "OPEN" | "DONE"; since: number } | { draft: true };
const pulls = of<{ id?: number | string | null; node?: Node | null; note?: string }[]>();
expectType<number[]>(get(shop, "items[minutes>5].minutes"));
expectType<Film[]>(get(shop, "items[minutes>5]"));
expectType<number[]>(get(pulls, "[id>0].id"));
expectType<(string | number)[]>(get(pulls, "[id=7].id"));
expectType<number[]>(get(pulls, "[node.state=OPEN].node.since"));
expectType<string[]>(get(pulls, [where({ note: text }), "note"]));
expectType<(string | undefined)[]>(get(pulls, "[note!=a].note"));
expectType<(string | undefined)[]>(get(pulls, [where({ note: of<string | undefined>() }), "note"]));
expectType<number[]>(get(of<(string | number | null)[]>(), "[>0]"));
update(shop, "items[minutes>5].minutes", (minutes) => minutes + 1);
update(pulls, "[id>0].id", (id) => id + 1);
// @ts-expect-error
get(shop, "items[minutes>5].isbn");

// Slices
expectType<number[]>(get(shop, "items[1:].id"));
expectType<number[]>(get(shop, "grid[:][-2:]"));
expectType<(Book | Film)[]>(get(shop, `items[${index}:${index}]`));

// After **
expectType<string[]>(get(shop, "**[type=book].isbn"));
expectType<({ name?: string } | null)[]>(get(shop, "**[type=book].editor"));
expectType<(number | number[])[]>(get({ grid: shop.grid }, "**[:1]"));
removeIn(shop, "**[type=film]");
// @ts-expect-error the root is not tested
get({ id: 1, inner: {} }, "**[id=1]");
// @ts-expect-error it would remove a required key
removeIn({ only: of<Film>() }, "**[type=film]");

// What cannot pass, or is malformed
// @ts-expect-error
get(shop, "items[tpye=book]");
// @ts-expect-error
get(shop, "items[type!=boook]");
// @ts-expect-error
get(shop, "items[id='7']");
// @ts-expect-error
get(shop, "items[id=07]");
// @ts-expect-error
get(shop, "items[id>cheap]");
// @ts-expect-error
get(shop, "items[isbn>5]");
// @ts-expect-error
get(shop, "items[type=film].isbn");
// @ts-expect-error
get(shop, "items[type=");
// @ts-expect-error
get(shop, "/items[id=1]");

// where
expectType<string[]>(get(shop, ["items", where({ type: "book", id: index }), "isbn"]));
expectType<(Book | Film)[]>(get(shop, ["items", where({ type: text })]));
expectType<Film[]>(get(shop, ["items", where({ isbn: undefined })]));
expectType<(Book | Film)[]>(get(shop, ["items", where(of<Partial<Film>>())]));
expectType<Film[]>(get(shop, ["items", where((item: Book | Film): item is Film => item.type === "film")]));
expectType<Film[]>(
  at(shop)
    .items.$at(where((item) => item.type === "film"))
    .$get(),
);
expectType<number[]>(
  at(shop)
    .items.$at(where((item) => item.id > 1))
    .id.$get(),
);
expectType<string[]>(
  at(shop)
    .items.$at(where({ type: "book" }))
    .isbn.$get(),
);
expectType<string[]>(
  at(shop)
    .$deep.$at(where({ type: "book" }))
    .isbn.$get(),
);
expectType<Film[]>(get(of<unknown>(), [where((_item): _item is Film => true)]));
expectType<"items[type=film].id">(pathOf<Shop>().items.$at("[type=film]").id.$path);
// @ts-expect-error
get(shop, ["items", where({ di: 1 })]);
// @ts-expect-error
get(shop, ["items", where({ id: "1" })]);
// @ts-expect-error
get(shop, ["items", where({})]);
// @ts-expect-error it is given films too
get(shop, ["items", where((book: Book) => book.isbn)]);
// @ts-expect-error
at(shop).items.$at(where({ di: 1 }));
// @ts-expect-error
get(shop, ["items", { id: 1 }]);

// first
expectType<Film | undefined>(first(shop, "items[type=film]"));
expectType<number>(first(shop, "grid.*.*", 0));
expectType<number | null>(first(shop, "items.*.id", null));
expectType<unknown>(first(shop, text));

// Writes
expectType<number>(of<WriteValue<Shop, "items[type=film].minutes">>());
expectType<Book | Film>(of<WriteValue<Shop, "items[type=film]">>());
expectType<number[]>(of<WriteValue<Shop, "grid[1:]">>());
set(shop, "items[editor!=null].editor", null);
remove(shop, "items[type=book].editor");
setIn(of<({ s: "idle"; id: 1 } | { s: "busy"; id: 1 })[]>(), [where({ s: "idle" }), "s"], "busy");
update(shop, "items[type=film]", (film) => {
  expectType<Film>(film);
  return of<Book>();
});
set(shop, `items[id=${text}].minutes`, 1);
// @ts-expect-error
set(shop, `items[id=${text}].minutes`, "long");
// @ts-expect-error
set(shop, "items[type=film].type", "book");
// @ts-expect-error
remove(shop, "items[type=film].minutes");
// @ts-expect-error
set(of<readonly Film[]>(), "[id=1]", of<Film>());

// The other functions, and wrappers
expectType<[string, number][]>(entries(shop, "items[type=film].minutes"));
expectType<(string | undefined)[]>(getAs(shop, "items[:2].id", String));
expectType<number[]>(createIndex(shop).get(["items", where({ type: "film" }), "minutes"]));
const read = <const P extends string | readonly (string | Where)[]>(path: ValidPath<Shop, P>): Get<Shop, P> =>
  get(shop, path);
expectType<string[]>(read("items[type=book].isbn"));
expectType<string[]>(read(["items", where({ type: "book" }), "isbn"]));
export const bounded = <T extends Shop>(data: T, id: number): T =>
  setIn(data, ["items", where({ id }), "id"], 0);
