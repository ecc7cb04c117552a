// Loads QuickJS into a given memory, with a quicker way to hand it long texts.
import release from "@jitl/quickjs-wasmfile-release-sync";
import { newQuickJSWASMModuleFromVariant, newVariant } from "quickjs-emscripten-core";
import type {
  EmscriptenModuleLoader,
  QuickJSEmscriptenModule,
  QuickJSWASMModule,
} from "quickjs-emscripten-core";

/** For a shorter text, calling the encoder costs more than it saves. */
const LONG_TEXT = 200;
const LONE_SURROGATE = /\p{Surrogate}/u;

const encoder = new TextEncoder();

/** The encoder would replace a lone surrogate, which Emscripten keeps. */
function suitsEncoder(text: string): boolean {
  return text.length >= LONG_TEXT && !LONE_SURROGATE.test(text);
}

/** Emscripten encodes a character at a time, which would be a tenth of a run over a data file. */
function encodeNatively(module: QuickJSEmscriptenModule, memory: WebAssembly.Memory): void {
  const byteCount = module.lengthBytesUTF8.bind(module);
  const copy = module.stringToUTF8.bind(module);
  module.lengthBytesUTF8 = (text) =>
    suitsEncoder(text) ? encoder.encode(text).length : byteCount(text);
  module.stringToUTF8 = (text, start, size) => {
    if (size === undefined || !suitsEncoder(text)) return copy(text, start, size);
    const room = new Uint8Array(memory.buffer).subarray(start, start + size);
    room[encoder.encodeInto(text, room.subarray(0, -1)).written] = 0;
  };
}

export function loadQuickJs(memory: WebAssembly.Memory): Promise<QuickJSWASMModule> {
  const variant = newVariant(release, { wasmMemory: memory });
  async function load(): Promise<QuickJSEmscriptenModule> {
    // `newVariant` gives the loader itself, never a module around it.
    const loader = await variant.importModuleLoader();
    const module = await (loader as EmscriptenModuleLoader<QuickJSEmscriptenModule>)();
    encodeNatively(module, memory);
    return module;
  }
  return newQuickJSWASMModuleFromVariant({
    ...variant,
    importModuleLoader: () => Promise.resolve(load),
  });
}
