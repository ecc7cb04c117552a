// A playground as a Node project in a zip.
import { strToU8, zipSync } from "fflate";
import { fileNameFault } from "../nodes/save-and-load";

export interface Project {
  /** The folder that the zip unpacks to. */
  folder: string;
  /** The code and its test, by file name. */
  sources: ReadonlyMap<string, string>;
  playgroundJson: string;
  files: ReadonlyMap<string, string>;
}

const readme = (readsData: boolean): string => `# An exported Dispatch Playground

    npm install
    npm start            # runs the flow${readsData ? "; `npm start -- FILE` reads another data file" : ""}
    npm test             # compares a run with the one recorded in the playground
    npm run check        # checks the types

Needs Node 20 or later.

| File | Holds |
| --- | --- |
| \`pipeline.ts\` | The types, the operations, and the flow as a function. Importing it runs nothing |
| \`main.ts\` | The command |
| \`helpers.ts\` | What the generated code is built on |
| \`pipeline.test.ts\`, \`recorded.json\` | The test, and the lines that it expects. Bodies that use chance or the clock will differ |
| \`playground.json\` | The playground, to open in Dispatch Playground again |
| \`playground-files/\` | The files that the program reads and writes, if any |
`;

const TSCONFIG = {
  compilerOptions: {
    target: "ES2022",
    lib: ["ES2023"],
    module: "NodeNext",
    types: ["node"],
    strict: true,
    skipLibCheck: true,
    rootDir: ".",
    outDir: "dist",
  },
  include: ["*.ts"],
};

function manifest(folder: string): object {
  const words = folder
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .match(/[a-z\d]+/g);
  return {
    name: words?.join("-") ?? "playground",
    private: true,
    type: "module",
    engines: { node: ">=20" },
    // The playground runs a body that has a type error, so the project does too.
    scripts: {
      start: "tsc --noCheck && node dist/main.js",
      test: "tsc --noCheck && node --test dist/pipeline.test.js",
      check: "tsc --noEmit",
    },
    devDependencies: { "@types/node": "20.19.43", typescript: "6.0.3" },
  };
}

export function projectZip({
  folder,
  sources,
  playgroundJson,
  files,
}: Project): Uint8Array<ArrayBuffer> {
  const json = (value: object): string => `${JSON.stringify(value, undefined, 2)}\n`;
  const entries = Object.entries({
    "README.md": readme(Boolean(sources.get("main.ts")?.includes("process.argv"))),
    ".gitignore": "node_modules/\ndist/\n",
    "package.json": json(manifest(folder)),
    "tsconfig.json": json(TSCONFIG),
    ...Object.fromEntries(sources),
    "playground.json": playgroundJson,
  });
  // A name that is not plain might unpack outside the folder, and no node can have it.
  for (const [name, text] of files)
    if (!fileNameFault(name)) entries.push([`playground-files/${name}`, text]);
  return new Uint8Array(
    zipSync(
      Object.fromEntries(entries.map(([path, text]) => [`${folder}/${path}`, strToU8(text)])),
    ),
  );
}
