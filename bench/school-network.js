// A proxy on this machine that stands for a slow network. Workers' requests pass through it too,
// and share its one line.
import { once } from "node:events";
import { createServer, get } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";

const BYTES_A_MILLISECOND = 10_000_000 / 8 / 1000;
const ROUND_TRIP_MS = 40;
const PIECE = 8_192;

/** `log` gets each request's path, its size, and when it began and ended. */
export async function slowProxy(origin) {
  const log = [];
  let freeAt = 0;
  const server = createServer(async (request, response) => {
    const started = Date.now();
    const [[answer]] = await Promise.all([
      once(get(new URL(request.url, origin), { headers: request.headers }), "response"),
      sleep(ROUND_TRIP_MS),
    ]);
    const body = Buffer.concat(await answer.toArray());
    response.writeHead(answer.statusCode, answer.headers);
    for (let at = 0; at < body.length && !response.destroyed; at += PIECE) {
      const piece = body.subarray(at, at + PIECE);
      // A timer that fires late must not slow the line, so a moment of credit is kept.
      freeAt = Math.max(freeAt, performance.now() - 5) + piece.length / BYTES_A_MILLISECOND;
      if (freeAt > performance.now()) await sleep(freeAt - performance.now());
      response.write(piece);
    }
    response.end();
    log.push({ path: request.url, bytes: body.length, started, ended: Date.now() });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}/`, log, close };
}
