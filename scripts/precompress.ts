// Writes a .br and a .gz beside each large built file that compresses well, for the server to send
// as they are.
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import type { Plugin } from "vite";

const COMPRESSIBLE = /\.(js|css|wasm|ttf|txt)$/;
const LEAST_BYTES = 1_024;
/** The best level takes twenty times as long, so only what a first visit waits for gets it. */
const AWAITED = /[\\/](index-|warm-up-|sandbox\.worker-|emscripten-module-)[^\\/]*$/;

async function compress(path: string): Promise<void> {
  const params = { [constants.BROTLI_PARAM_QUALITY]: AWAITED.test(path) ? 11 : 7 };
  const bytes = await readFile(path);
  if (bytes.length < LEAST_BYTES) return;
  await writeFile(`${path}.br`, await promisify(brotliCompress)(bytes, { params }));
  await writeFile(`${path}.gz`, await promisify(gzip)(bytes, { level: 9 }));
}

/** It misses the service worker, which is written later and is small. */
export const precompress: Plugin = {
  name: "precompress",
  apply: "build",
  async writeBundle({ dir }) {
    const files = await readdir(dir!, { recursive: true });
    await Promise.all(
      files.filter((file) => COMPRESSIBLE.test(file)).map((file) => compress(join(dir!, file))),
    );
  },
};
