import { remove, removeIn } from "keytrail";
import { expect, test } from "vitest";

test("a removal through ** passes over what is not own data", () => {
  const create = () => ({ link: new URL("https://me:pw@example.com/"), list: [1], password: 1, length: 2 });
  for (const drop of [remove, removeIn])
    expect(Object.keys(drop(drop(create(), "**.password"), "**.length"))).toEqual(["link", "list"]);
});
