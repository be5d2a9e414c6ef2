// The packed package, loaded as it is by a browser whose policy allows neither eval nor inline code.
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { expect, test } from "vitest";
import { EVERY_FEATURE, EXPECTED, installPacked } from "../../../test/packed.js";
import { launch } from "../chromium.js";

const POLICY = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'";

test("it runs under a strict content security policy", async () => {
  const { consumer, remove } = installPacked();
  const pages = {
    "/": '<!doctype html><script type="module" src="main.js"></script>',
    "/main.js": `import * as keytrail from "./node_modules/keytrail/dist/index.js";
      let evaluates = true;
      try { eval("1"); } catch { evaluates = false; }
      document.title = JSON.stringify({ evaluates, result: ${EVERY_FEATURE} });`,
  };
  const server = http.createServer(({ url }, response) => {
    const file = path.join(consumer, url);
    const body = pages[url] ?? (fs.existsSync(file) ? fs.readFileSync(file) : "");
    const type = url === "/" ? "text/html" : "text/javascript";
    response.writeHead(200, { "content-type": type, "content-security-policy": POLICY }).end(body);
  });
  await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
  const browser = await launch();
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    expect(JSON.parse(await page.title())).toEqual({ evaluates: false, result: EXPECTED });
  } finally {
    await browser.close();
    server.close();
    remove();
  }
});
