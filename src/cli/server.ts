import { readFile } from "node:fs/promises";
import { createServer as createHttp, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { createServer as createHttps, type ServerOptions } from "node:https";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

/** The address that the build writes into the manifest and the formulas' help unless it is given another. */
const DEFAULT_BASE = "https://localhost:3000";

const WORKER_POLICY = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'";

const TYPES: Partial<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
  ".png": "image/png",
  ".wasm": "application/wasm",
};

async function answer(root: string, base: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const path = (request.url ?? "/").split("?")[0];
  if (path === "/") return void response.writeHead(302, { Location: "/playground/" }).end();
  const file = path.endsWith("/") ? `${path}index.html` : path;
  const type = TYPES[extname(file)];
  // No name of ours starts with a dot, so nothing outside the folder can be asked for.
  const body =
    type && /^(?:\/\w[\w.-]*)+$/.test(file) ? await readFile(join(root, file)).catch(() => undefined) : undefined;
  if (!type || !body) return void response.writeHead(404).end();
  response.writeHead(200, {
    "Content-Type": type,
    // Excel on the web fetches the formulas' metadata from its own origin, and will not show icons that it cannot cache.
    "Access-Control-Allow-Origin": "*",
    // The pane and its Worker share a script, which has a hash in its name and is then fetched once.
    "Cache-Control": /\.[\da-f]{8}\.js$/.test(file)
      ? "max-age=31536000, immutable"
      : type === TYPES[".png"]
        ? "max-age=3600"
        : "no-cache",
    "X-Content-Type-Options": "nosniff",
    // A Worker does not inherit its page's policy, but takes the one that comes with its script.
    ...(type === TYPES[".js"] && { "Content-Security-Policy": WORKER_POLICY }),
  });
  response.end(/\.(?:xml|json)$/.test(file) ? body.toString().replaceAll(DEFAULT_BASE, base) : body);
}

/** Serves a built site to this computer alone. */
export async function serveSite(
  root: string,
  port: number,
  tls?: ServerOptions,
): Promise<{ server: Server; url: string }> {
  const server = tls ? createHttps(tls) : createHttp();
  await new Promise<void>((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", resolve));
  const url = `${tls ? "https" : "http"}://localhost:${(server.address() as AddressInfo).port}`;
  server.on(
    "request",
    (request: IncomingMessage, response: ServerResponse) =>
      void answer(root, tls ? url : DEFAULT_BASE, request, response),
  );
  return { server, url };
}
