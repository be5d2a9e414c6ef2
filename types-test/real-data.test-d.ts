import {
  flatten,
  fromForm,
  get,
  mapIn,
  omit,
  optional,
  type Paths,
  remove,
  set,
  setIn,
  updateIn,
  where,
} from "keytrail";
import { expectType } from "tsd";
import { of, text } from "./data.js";

// Headers and FormData are Maps
const request = of<{ headers: Headers; body: FormData; query: URLSearchParams }>();
expectType<string | undefined>(get(request, "headers.accept"));
expectType<(string | File)[]>(get(request, "body.*"));
expectType<Headers>(omit(request, ["headers.authorization"]).headers);
expectType<URLSearchParams>(mapIn(request, "query.*", Number).query);
remove(setIn(request, "headers.accept", "a"), "body.photo");
// @ts-expect-error
set(request, "headers.accept", 1);

// Value objects
declare class Decimal {
  private brand;
  s: number;
  digits: number[];
  toJSON(): string;
}
declare class Money {
  private cents;
  plus(other: Money): Money;
}
const order = of<{
  price: Decimal;
  total: Money;
  s: "top";
  at: Date;
  by?: { name: string } | null;
}>();
expectType<"top"[]>(get(order, "**.s"));
expectType<string[]>(get(of<[URL]>(), "**.hostname"));
expectType<number>(get(order, "price.s"));
expectType<Decimal>(mapIn(order, "**.s", String).price);
expectType<Money>(omit(order, ["**.s", "**.name"]).total);
expectType<Money>(mapIn(order, "**[name=Ada]", () => 1).total);
// @ts-expect-error only a value object has it
get(order, "**.digits");
// @ts-expect-error
updateIn({ price: order.price }, "**[>0]", () => 1);

// An Error is no value object, nor is an instance whose `toJSON` may give nothing
declare class Failure extends Error {
  password: "error";
  toJSON(): string;
}
declare class Hidden {
  password: "hidden";
  toJSON(): undefined;
}
declare class Sometimes {
  password: "sometimes";
  toJSON(): string | undefined;
}
declare class Throwing {
  password: "throwing";
  toJSON(): never;
}
declare class Notice {
  name: string;
  message: string;
  password: "value";
  toJSON(): string;
}
const log = of<{ a: Failure; b: Hidden; c: Sometimes; d: Throwing; e: Notice }>();
expectType<("hidden" | "sometimes" | "throwing")[]>(
  get([log.b, log.c, log.d, log.e] as const, "**.password"),
);
// The `cause` of an Error may hold anything.
expectType<unknown[]>(get(log.a, "**.password"));
// @ts-expect-error it was removed
omit(log, ["**.password"]).a.password;
// @ts-expect-error
omit(log, ["**.password"]).b.password;
expectType<Notice>(omit(log, ["**.password"]).e);

// where
const orders = [order];
expectType<"top"[]>(get(orders, [where({ at: new Date(), price: order.price }), "s"]));
expectType<string[]>(get(orders, [where({ by: where({ name: text }) }), "by", "name"]));
// @ts-expect-error
get(orders, [where({ by: where({ nam: text }) })]);
// @ts-expect-error
get(orders, [where({ by: where({ name: 1 }) })]);

// Forms
expectType<{ user: { name: string }; agree: boolean; rows: { qty: number }[]; age?: number }>(
  fromForm(request.body, {
    user: { name: String },
    agree: Boolean,
    rows: [{ qty: Number }],
    age: optional(Number),
  }),
);
expectType<number[]>(fromForm({ 0: ["1"] }, [Number]));
// @ts-expect-error
fromForm("a=1", { a: String });

expectType<Record<string, 1 | Map<string, { n: 1 }>>>(flatten(of<Map<string, { n: 1 }>>()));
expectType<("cache" | "cache.*" | "*")[]>(
  of<Exclude<Paths<{ cache: WeakMap<object, 1> }>, `*.${string}`>[]>(),
);
expectType<"1">(of<"1" & Paths<[1, ...2[]]>>());
