// Serves the built app, and nothing else.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { messageOf } from "../types/wording";
import { DEFAULT_PORT, UsageError } from "./usage";

/** Resolves to the URL. With no port given, a taken default gives way to a free one. */
export async function serve(host: string, port: number | undefined): Promise<string> {
  // sirv lists the folder once, and afterwards answers only for the paths on that list.
  const files = sirv(join(dirname(fileURLToPath(import.meta.url)), "../app"), {
    etag: true,
    setHeaders(response, path) {
      response.setHeader(
        "Cache-Control",
        path.startsWith("/assets/") ? "public, max-age=31536000, immutable" : "no-cache",
      );
      response.setHeader("X-Content-Type-Options", "nosniff");
    },
  });
  const server = createServer((request, response) => {
    if (request.method === "GET" || request.method === "HEAD") files(request, response);
    else response.writeHead(405, { Allow: "GET, HEAD" }).end();
  });
  try {
    await once(server.listen(port ?? DEFAULT_PORT, host), "listening");
  } catch (thrown) {
    const isTaken = (thrown as NodeJS.ErrnoException).code === "EADDRINUSE";
    if (isTaken && port === undefined) return serve(host, 0);
    throw new UsageError(
      isTaken
        ? `Port ${port} is in use. Choose another with --port.`
        : `Cannot listen on ${host}: ${messageOf(thrown)}`,
    );
  }
  return `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`;
}
