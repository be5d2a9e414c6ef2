import http from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";

export interface Host {
  url: string;
  close(): void;
}

/** A plain static host, which has the folder at `base` and nothing anywhere else. */
export async function host(folder: string, base: string): Promise<Host> {
  const serve = sirv(folder, { dev: true, extensions: ["html"] });
  const server = http.createServer((request, response) => {
    if (!request.url?.startsWith(base)) return response.writeHead(404).end();
    request.url = request.url.slice(base.length - 1);
    return serve(request, response);
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () => server.close().closeAllConnections(),
  };
}
