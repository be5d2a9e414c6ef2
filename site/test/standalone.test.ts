import { expect, test } from "vitest";
import { programOf } from "../manual/examples/program.js";
import { standaloneExamples } from "../manual/examples/standalone.js";

function lastOf(examples, file = "docs/page.md", language = "ts") {
  const markdown = examples.map((code) => `\`\`\`${language}\n${code}\n\`\`\``).join("\n\n");
  return standaloneExamples(programOf(file, markdown)).at(-1);
}

const IMPORT = 'import { at, get, set } from "keytrail";';

test("takes only the imports and declarations that the example needs", () => {
  const first = `${IMPORT}\ntype Id = number;\nconst id: Id = 1;\nconst other = 2;\nconst user = { id };\nat(user).$get(); // => { id }`;
  expect(lastOf([first, 'get(user, "id"); // => 1'])).toBe(
    'import { get } from "keytrail";\n\ntype Id = number;\nconst id: Id = 1;\nconst user = { id };\n\nget(user, "id"); // => 1\n',
  );
});

test.each([
  'set(user, "id", 2).id; // => 2',
  "at(user).id.$set(2); // => { id: 2 }",
  'const same = set(user, "id", 2);',
  "user.id = 2;",
  "for (const id of [2]) user.id = id;",
  "const alias = user;\nalias.id = 2;",
  "const change = () => user.id++;\nchange();",
])("keeps the earlier write %s", (write) => {
  expect(lastOf([`${IMPORT}\nconst user = { id: 1 };\n${write}`, "user.id; // => 2"])).toContain(write);
});

test("leaves out a write to other data", () => {
  expect(lastOf([`${IMPORT}\nconst [a] = [{}];\nconst b = { n: 1 };\nset(b, "n", 2);`, "a;"])).toBe(
    "const [a] = [{}];\n\na;\n",
  );
});

test("keeps an import of a type", () => {
  expect(lastOf(['import type { Get } from "keytrail";', 'type N = Get<[1], "0">;'])).toContain(
    "import { type Get }",
  );
});

test.each([
  ["another package", ['import { z } from "zod";\nconst schema = z.string();', "schema;"]],
  ["a default import", ['import lodash from "lodash";', "lodash.get({}, []);"]],
  ["Node", ["const { env } = process;", "env;"]],
  ["JSX", ["const cell = <td />;"]],
])("gives nothing for an example that needs %s", (_need, examples) => {
  expect(lastOf(examples, "docs/page.md", "tsx")).toBeUndefined();
});

test("gives an example that does not use the page's other packages", () => {
  expect(lastOf([`${IMPORT}\nimport { z } from "zod";\nz.string();`, 'get([1], "0");'])).toContain(
    "import { get }",
  );
});

test("imports what an example of the reference uses, but not what it declares", () => {
  expect(lastOf(["const other = 1;", 'const first = get([1], "0");'], "docs/api.md")).toBe(
    'import { get } from "keytrail";\n\nconst first = get([1], "0");\n',
  );
});
