// Builds the plain React Flow page, and serves it as the app is served.
import { once } from "node:events";
import { createServer } from "node:http";
import { build } from "vite";
import { fileServer, precompress } from "./dist/core.js";

export async function servePlainPage() {
  const outDir = `${process.cwd()}/bench/dist/plain`;
  await build({
    configFile: false,
    logLevel: "error",
    root: "bench/plain",
    plugins: [precompress],
    build: { outDir },
  });
  const server = createServer(fileServer(outDir));
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
