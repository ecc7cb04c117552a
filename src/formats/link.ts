// Links: `#doc=1.<base64url of gzipped JSON>` or `#lesson=<slug>`, and then any of `&guide=N`,
// `&step=N`, `&embed` and `&present`.
import { Gunzip, gzipSync, strToU8 } from "fflate";
import { LoadError } from "../document/load";
import type { Playground } from "../document/schema";
import { playgroundFromJson } from "./file";
import { decodeText, refuseIfTooLarge } from "./text";

export interface LinkOptions {
  /** The step of the guide, from 1. */
  guide?: number;
  /** The step of the run. */
  step?: number;
  embed?: boolean;
  present?: boolean;
}

type LinkTarget =
  { playground: Playground; lesson?: undefined } | { playground?: undefined; lesson: string };
export type Link = LinkTarget & LinkOptions;

const LINK_VERSION = "1";
/** Deflate expands at most a thousandfold, so a slice passes the size limit by 1 MB at most. */
const SLICE_BYTES = 1024;

/** The part of a link from `#` on. */
export function linkHash({ playground, lesson, guide, step, embed, present }: Link): string {
  const target = playground ? `doc=${LINK_VERSION}.${pack(playground)}` : `lesson=${lesson}`;
  const fields = [
    target,
    guide !== undefined && `guide=${guide}`,
    step !== undefined && `step=${step}`,
    embed && "embed",
    present && "present",
  ];
  return `#${fields.filter(Boolean).join("&")}`;
}

function pack(playground: Playground): string {
  const json = strToU8(JSON.stringify(playground));
  refuseIfTooLarge(json.length);
  const binary = Array.from(gzipSync(json, { level: 9, mtime: 0 }), (byte) =>
    String.fromCharCode(byte),
  ).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, "");
}

/** Undoes what chat and mail programs add: percent-encoding, `&amp;`, breaks and punctuation. */
function repaired(text: string): string {
  let link = text;
  // A link that has passed through several programs may be encoded several times.
  for (let round = 0; round < 3; round++) {
    link = link.replace(/%([2-7][0-9a-f])/gi, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    );
  }
  link = link.replaceAll("&amp;", "&").replace(/\s+/g, "");
  let end = link.length;
  while (end > 0 && ").,;:!?]>\"'”’*".includes(link[end - 1]!)) end--;
  return link.slice(0, end);
}

export function looksLikeLink(text: string): boolean {
  return /^\s*[<("]?(https?:\/\/|file:\/\/|#(doc|lesson)(=|%3d))/i.test(text);
}

/** Reads a whole URL or its hash. Undefined if it names no playground. */
export function parseLink(text: string): Link | undefined {
  const link = repaired(text);
  const hash = link.includes("#") ? link.slice(link.indexOf("#") + 1) : "";
  const fields = new Map(
    hash.split("&").map((field) => [field.split("=", 1)[0]!, field.replace(/^[^=]*=?/, "")]),
  );
  const step = fields.get("step") ?? "";
  const guide = fields.get("guide") ?? "";
  const options: LinkOptions = {
    ...(/^[1-9]\d{0,2}$/.test(guide) && { guide: Number(guide) }),
    ...(/^\d{1,9}$/.test(step) && { step: Number(step) }),
    ...(fields.has("embed") && { embed: true }),
    ...(fields.has("present") && { present: true }),
  };
  if (fields.has("doc")) return { playground: unpack(fields.get("doc")!), ...options };
  if (fields.has("lesson")) return { lesson: fields.get("lesson")!, ...options };
  // The link was cut inside its first word.
  if (hash !== "" && ("doc".startsWith(hash) || "lesson".startsWith(hash))) throw incomplete();
  return undefined;
}

function incomplete(): LoadError {
  return new LoadError(
    "This link is incomplete or damaged. Chat and mail programs often cut long links short: " +
      "ask for the whole link, or for the file.",
  );
}

function unpack(payload: string): Playground {
  const [, version, packed] = /^(\d+)\.([\w-]+)=*$/.exec(payload) ?? [];
  if (version === undefined || packed === undefined) throw incomplete();
  if (version !== LINK_VERSION)
    throw new LoadError(
      `This link has version ${version}. Open it with a newer Dispatch Playground.`,
    );
  return playgroundFromJson(decodeText(inflate(packed)).text);
}

function inflate(packed: string): Uint8Array {
  try {
    const binary = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const whole = gunzipWithinLimit(bytes);
    // Only the trailer shows a changed character or a cut near the end, and fflate ignores it.
    const trailer = new DataView(bytes.buffer, bytes.length - 8);
    const isSound =
      trailer.getUint32(0, true) === crc32(whole) && trailer.getUint32(4, true) === whole.length;
    if (whole.length === 0 || !isSound) throw incomplete();
    return whole;
  } catch (thrown) {
    throw thrown instanceof LoadError ? thrown : incomplete();
  }
}

function gunzipWithinLimit(bytes: Uint8Array): Uint8Array {
  const chunks: { offset: number; chunk: Uint8Array }[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    chunks.push({ offset: size, chunk });
    size += chunk.length;
    refuseIfTooLarge(size);
  });
  for (let at = 0; at < bytes.length; at += SLICE_BYTES)
    stream.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
  const whole = new Uint8Array(size);
  for (const { offset, chunk } of chunks) whole.set(chunk, offset);
  return whole;
}

/** fflate does not export its CRC function, but writes the result into every gzip trailer. */
function crc32(bytes: Uint8Array): number {
  const stored = gzipSync(bytes, { level: 0 });
  return new DataView(stored.buffer, stored.byteOffset + stored.length - 8).getUint32(0, true);
}
