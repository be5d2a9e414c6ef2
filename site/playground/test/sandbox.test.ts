// What the user's code and data cannot do to the page.
import http from "node:http";
import { expect, test } from "vitest";
import { enter, eventually, paste, rows, texts, usePlayground } from "./page.js";

const playground = usePlayground();

test("pasted text stays text", async () => {
  const page = await playground.open();
  const markup = "<img src=x onerror=alert(1)>`+alert(1)+`</script>";
  await enter(page, "data", JSON.stringify({ [markup]: markup }));
  await enter(page, "code", 'get(data, "*");\ndata;\nthrow new Error(Object.keys(data)[0]);');
  expect((await texts(page, "#results .value"))[0]).toContain(markup);
  expect(await texts(page, "#results .thrown")).toEqual([`Error: ${markup}`]);
  expect(await page.locator("main img").count()).toBe(0);
});

test("the user's code has no network and no storage", async () => {
  let requests = 0;
  const listener = http.createServer((_request, response) => {
    requests++;
    response.writeHead(200, { "content-type": "text/javascript", "access-control-allow-origin": "*" }).end();
  });
  await new Promise((ready) => listener.listen(0, "127.0.0.1", ready));
  const url = `http://127.0.0.1:${listener.address().port}/`;
  try {
    const page = await playground.open();
    await enter(
      page,
      "code",
      `importScripts("${url}");
const request = new XMLHttpRequest();
request.open("GET", "${url}", false), request.send();
indexedDB.open("x");
await fetch("${url}");`,
    );
    expect(await texts(page, "#results .thrown")).toHaveLength(4);
    expect(requests).toBe(0);
    // The browser reports the attempts that it refused.
    playground.faults = playground.faults.filter((fault) => fault !== url);
  } finally {
    listener.close();
  }
});

test("an endless loop can be stopped, and cannot flood the page", async () => {
  const page = await playground.open();
  await paste(page, "code", "while (true) console.log(1);");
  await page.locator("#results .warning").waitFor();
  await page.click("#stop");
  expect(await page.textContent("#status")).toBe("Stopped");
  expect((await rows(page))[0].slice(-2)).toEqual(["logs: 1", "logs: Only the first 200 logs are shown."]);
  await eventually(() => page.workers().filter((worker) => worker.url().startsWith("blob:"))).toEqual([]);
  await enter(page, "code", "2;");
  expect(await texts(page, "#results .value")).toEqual(["2"]);
});
