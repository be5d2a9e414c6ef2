// A real form, filled in and submitted by a browser, and read by the server that gets it.
import http from "node:http";
import { buffer } from "node:stream/consumers";
import { fromForm, optional } from "keytrail";
import { expect, test } from "vitest";
import { z } from "zod";
import { launch } from "../chromium.js";

const formPage = (encoding: string) => `<!doctype html><meta charset="utf-8">
<form method="post" enctype="${encoding}">
  <input name="user[name]" id="name"> <input name="user.age" type="number">
  <input name="agree" type="checkbox" id="agree"> <input name="ads" type="checkbox">
  <input name="news" type="hidden" value="0"> <input name="news" type="checkbox" value="1" checked>
  <select name="sizes[]" multiple><option>s</option><option>m</option><option>l</option></select>
  <select name="colours" multiple><option>red</option></select>
  ${[0, 1, 2].map((row) => `<input name="rows[${row}][qty]" value="${row + 1}" id="row${row}">`).join("")}
  <input name="photo" type="file"> <button name="action" value="save">Save</button>
</form>`;

const shape = {
  user: { name: String, age: optional(Number) },
  agree: Boolean,
  ads: Boolean,
  news: Boolean,
  sizes: [String],
  colours: [String],
  rows: [{ qty: Number }],
  photo: optional(z.file()),
};

test.each(["multipart/form-data", "application/x-www-form-urlencoded"])(
  "a form sent as %s",
  async (encoding) => {
    let posted: Response;
    const server = http.createServer(async (request, response) => {
      const isPost = request.method === "POST";
      if (isPost)
        posted = new Response(await buffer(request), {
          headers: { "content-type": request.headers["content-type"] },
        });
      response
        .writeHead(200, { "content-type": "text/html" })
        .end(isPost ? "<p>Saved</p>" : formPage(encoding));
    });
    await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
    const browser = await launch();
    try {
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      await page.fill("#name", "Åse & Ada");
      await page.check("#agree");
      await page.selectOption("select[name='sizes[]']", ["s", "l"]);
      await page.locator("#row1").evaluate((row) => row.remove());
      await page.click("button");
      await page.getByText("Saved").waitFor();
      expect(fromForm(await posted.formData(), shape)).toStrictEqual({
        user: { name: "Åse & Ada" },
        agree: true,
        ads: false,
        news: true,
        sizes: ["s", "l"],
        colours: [],
        rows: [{ qty: 1 }, { qty: 3 }],
      });
    } finally {
      await browser.close();
      server.close();
    }
  },
);
