import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { brotliCompressSync, brotliDecompressSync, gunzipSync, gzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, test } from "vitest";
import { fileServer } from "./serve";

const SCRIPT = "console.log(1);\n".repeat(200);
const root = mkdtempSync(join(tmpdir(), "serve-"));
const folder = join(root, "app");
const server = createServer(fileServer(folder));

beforeAll(async () => {
  mkdirSync(folder);
  const files = {
    "a.js": SCRIPT,
    "a.js.gz": gzipSync(SCRIPT),
    "a.js.br": brotliCompressSync(SCRIPT),
    "gone.js": "",
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  writeFileSync(join(root, "outside.txt"), "");
  await once(server.listen(0, "127.0.0.1"), "listening");
});

afterAll(() => {
  server.close();
  rmSync(root, { recursive: true });
});

async function request(path, headers = {}) {
  const [response] = await once(
    get({ host: "127.0.0.1", port: server.address().port, path, headers }),
    "response",
  );
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}

test.each([
  ["gzip, deflate, br", "br", brotliDecompressSync],
  ["gzip, deflate", "gzip", gunzipSync],
  ["br;q=0, gzip;q=0.5", "gzip", gunzipSync],
  ["identity", undefined, (bytes) => bytes],
])("a browser that accepts %s gets %s", async (accepted, encoding, decode) => {
  const { headers, body } = await request("/a.js", { "Accept-Encoding": accepted });
  expect(headers).toMatchObject({ "content-type": "text/javascript", vary: "Accept-Encoding" });
  expect([headers["content-encoding"], decode(body).toString()]).toEqual([encoding, SCRIPT]);
});

test("it outlives a file that has gone and requests that make no sense, and stays in its folder", async () => {
  expect((await request("/gone.js")).status).toBe(200);
  rmSync(join(folder, "gone.js"));
  for (const path of ["/gone.js", "/%00", "/%E0%A4%A", "/../outside.txt", "/%2e%2e/outside.txt"])
    expect((await request(path)).status, path).toBe(404);
  expect((await request("/a.js", { Range: "bytes=9-2" })).body.toString()).toBe(SCRIPT);
});
