// The manual's recipe for logs, taken from its page, on a real request and a real AxiosError.
import fs from "node:fs";
import http from "node:http";
import { json } from "node:stream/consumers";
import { inspect } from "node:util";
import axios from "axios";
import { transformSync } from "esbuild";
import { omit, pick } from "keytrail";
import { expect, test } from "vitest";

const SECRET = "s3cr3t-value";

const page = fs.readFileSync(new URL("../../docs/recipes.md", import.meta.url), "utf8");
const recipe = page.match(/^const (LOGGED|forLog|bodyForLog) = .*$/gm).join("\n");
const { code } = transformSync(recipe, { loader: "ts" });
const { forLog, bodyForLog } = new Function("omit", "pick", `${code}; return { forLog, bodyForLog };`)(
  omit,
  pick,
);

const inspected = (value) => inspect(value, { depth: null, showHidden: true, getters: true });

test("neither JSON nor inspect shows the secret", async () => {
  let request: http.IncomingMessage;
  let body: unknown;
  const server = http.createServer(async (incoming, response) => {
    [request, body] = [incoming, await json(incoming)];
    response.writeHead(401, { "set-cookie": SECRET }).end(SECRET);
  });
  await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
  try {
    const url = `http://127.0.0.1:${server.address().port}/login?token=${SECRET}`;
    const options = { headers: { Authorization: `Bearer ${SECRET}`, "User-Agent": "tests" }, proxy: false };
    const error = await axios.post(url, { user: "ada", password: SECRET }, options).catch((thrown) => thrown);
    for (const subject of [error, request, body]) expect(inspect(subject, { depth: 3 })).toContain(SECRET);

    const logged = [forLog(error), forLog(request), bodyForLog(body)];
    expect(logged).toMatchObject([
      { name: "AxiosError", config: { method: "post" }, response: { status: 401 } },
      { method: "POST", headers: { "user-agent": "tests" } },
      { user: "ada" },
    ]);
    expect(JSON.stringify(logged) + inspected(logged)).not.toContain(SECRET);
  } finally {
    server.close();
    server.closeAllConnections();
  }
});

test("plain data has no symbol keys and no hidden fields", () => {
  const body = Object.defineProperty({ [Symbol()]: SECRET, token: SECRET, id: 1 }, "hidden", {
    value: SECRET,
  });
  expect(inspected(bodyForLog(body))).toBe("{ id: 1 }");
});
