// Writes the licence of every package that the built app contains. Vite's own `build.license`
// misses what is bundled into workers, and packages that give only fonts or pictures.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Plugin } from "vite";

const FILE_NAME = "third-party-notices.txt";
const RULE = "=".repeat(80);

/**
 * The packages that no bundle shows. The service worker is generated after the bundle, and the
 * emoji were copied into src/ by scripts/pictures.js.
 */
const UNBUNDLED = [
  "workbox-core",
  "workbox-expiration",
  "workbox-precaching",
  "workbox-routing",
  "workbox-strategies",
  "@iconify-json/fluent-emoji-flat",
];

/** What a package's own files leave unsaid. */
const REMARKS: Record<string, string> = {
  "@iconify-json/fluent-emoji-flat":
    "Fluent Emoji, copyright (c) Microsoft Corporation: https://github.com/microsoft/fluentui-emoji\n" +
    "The paw prints have been recoloured.",
  "monaco-editor":
    "Includes the Codicons font, copyright (c) Microsoft Corporation: https://github.com/microsoft/vscode-codicons\n" +
    "The font is under CC BY 4.0: https://creativecommons.org/licenses/by/4.0/\n" +
    "Includes DOMPurify, copyright (c) Cure53 and other contributors: https://github.com/cure53/DOMPurify\n" +
    "It is used under the Apache License 2.0, whose text is below.",
};

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

/** The packages noted so far. It is the module's, since each worker's build has its own plugins. */
const folders = new Set(UNBUNDLED.map((name) => resolve("node_modules", name)));

function noticeOf(folder: string): [title: string, text: string] {
  const read = (file: string): string =>
    readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n").trim();
  const { name, version, license, author } = JSON.parse(read("package.json")) as Manifest;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice|third-?party)/i.test(file))
    .map(read);
  if (texts.length === 0) {
    if (license !== "MIT")
      throw new Error(`${name} is bundled, and has no licence file to put in ${FILE_NAME}.`);
    // Some packages only name the MIT licence. Its terms are those of our own.
    const terms = readFileSync("LICENSE", "utf8").replace(/^[^]*?(?=Permission)/, "");
    const holder = (typeof author === "object" ? author.name : author) ?? `the authors of ${name}`;
    texts.push(`Copyright (c) ${holder}`, terms.trim());
  }
  return [
    `${name} ${version} (${license ?? "see below"})`,
    [REMARKS[name] ?? [], texts].flat().join("\n\n"),
  ];
}

/**
 * Notes the packages in one bundle. Each worker is a bundle of its own, and is finished before the
 * app's.
 */
export function noteBundled(): Plugin {
  return {
    name: "note-bundled",
    apply: "build",
    generateBundle(_, bundle) {
      for (const output of Object.values(bundle)) {
        const sources = output.type === "chunk" ? output.moduleIds : output.originalFileNames;
        for (const source of sources) {
          const folder = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(source)?.[0];
          if (folder !== undefined) folders.add(resolve(folder));
        }
      }
    },
  };
}

export function licenceNotices(): Plugin[] {
  const write: Plugin = {
    name: "licence-notices",
    apply: "build",
    generateBundle() {
      const notices = [...new Map([...folders].map(noticeOf))].sort(([a], [b]) => (a < b ? -1 : 1));
      const licence = readFileSync("LICENSE", "utf8");
      const parts = [
        `Dispatch Playground\n\n${licence}\nIt contains the following work by others.`,
        ...notices.map(([title, text]) => `${RULE}\n${title}\n${RULE}\n\n${text}`),
      ];
      // The byte-order mark tells a browser the encoding on hosts that do not.
      this.emitFile({
        type: "asset",
        fileName: FILE_NAME,
        source: `\uFEFF${parts.join("\n\n")}\n`,
      });
    },
  };
  return [noteBundled(), write];
}
