// Serves the built app, and nothing else.
import { once } from "node:events";
import { createServer } from "node:http";
import type { IncomingMessage, RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { messageOf } from "../types/wording";
import { errorCode } from "./error-code";
import { warn } from "./terminal";
import { DEFAULT_PORT, UsageError } from "./usage";

const APP = join(dirname(fileURLToPath(import.meta.url)), "../app");

/** sirv looks only for an encoding's name, and so would take "gzip;q=0" for a yes. */
function acceptedEncodings({ headers }: IncomingMessage): string {
  const offers = String(headers["accept-encoding"] ?? "").split(",");
  return offers.filter((offer) => !/;\s*q=0(\.0*)?\s*$/.test(offer)).join();
}

/** Serves the files in `folder`. A request that fails does not stop the server. */
export function fileServer(folder: string): RequestListener {
  // In `dev` mode it looks at the disk for each request, so the app can be rebuilt while it runs.
  const files = sirv(folder, {
    dev: true,
    etag: true,
    brotli: true,
    gzip: true,
    setHeaders(response, path) {
      const isHashed = path.startsWith("/assets/");
      response.setHeader(
        "Cache-Control",
        isHashed ? "public, max-age=31536000, immutable" : "no-cache",
      );
      response.setHeader("X-Content-Type-Options", "nosniff");
    },
  });
  return (request, response) => {
    if (request.method !== "GET" && request.method !== "HEAD")
      return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
    // Nothing in the app is fetched in parts, and sirv throws on a range that runs backwards.
    delete request.headers.range;
    request.headers["accept-encoding"] = acceptedEncodings(request);
    // sirv neither handles a file's errors nor closes the file when the browser goes away.
    response.on("pipe", (file) => {
      file.on("error", () => response.destroy());
      response.on("close", () => file.destroy());
    });
    try {
      files(request, response);
    } catch {
      if (response.headersSent) response.destroy();
      else response.writeHead(500).end();
    }
  };
}

/** Resolves to the URL. With no port given, a taken default gives way to a free one. */
export async function serve(host: string, port: number | undefined): Promise<string> {
  const server = createServer(fileServer(APP));
  try {
    await once(server.listen(port ?? DEFAULT_PORT, host), "listening");
  } catch (thrown) {
    const isTaken = errorCode(thrown) === "EADDRINUSE";
    if (isTaken && port === undefined) return serve(host, 0);
    throw new UsageError(
      isTaken
        ? `Port ${port} is in use. Choose another with --port.`
        : `Cannot listen on ${host}: ${messageOf(thrown)}`,
    );
  }
  // A later error, such as running out of file descriptors, may pass, so the server goes on.
  server.on("error", (thrown) => warn(messageOf(thrown)));
  const hostInUrl = host.includes(":") ? `[${host}]` : host;
  return `http://${hostInUrl}:${(server.address() as AddressInfo).port}/`;
}
