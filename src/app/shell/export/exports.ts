// What each entry of the Export menu does.
import type { Compiled } from "../../../compiler";
import { playgroundToJson } from "../../../formats/file";
import { projectZip } from "../../../formats/project";
import { projectSources } from "../../../formats/project-sources";
import { sequenceMermaid } from "../../../formats/sequence-export";
import { typeScriptPlaygroundLink } from "../../../formats/typescript-playground";
import { selectPattern } from "../../../nodes/save-and-load";
import { isError } from "../../../types/problem";
import { counted, listed } from "../../../types/wording";
import { download, fileStem } from "../../state/downloads";
import { useEditor } from "../../state/editor";
import { useFiles } from "../../state/files";
import { filesFor } from "../../state/runner";
import { notify, useView } from "../../state/view";
import { withSandbox } from "../../state/with-sandbox";
import { pngOf } from "../../ui/png";
import type { SvgPicture } from "../../ui/png";
import { canvasDrawing, pictureOf } from "./picture";
import { allMessages, sequenceDrawing } from "./sequence-picture";

function stem(): string {
  return fileStem(useEditor.getState().playground);
}

/** Says what the exported code lacks, with `caveat` if there is one. */
function tellOmissions(caveat?: string): void {
  const { problems } = useEditor.getState().compiled;
  const errors = problems.filter(isError).length;
  const leftOut =
    errors > 0 &&
    `This playground has ${counted(errors, "error")}, and the code leaves those parts out.`;
  if (leftOut || caveat)
    notify({ tone: "info", message: [leftOut, caveat].filter(Boolean).join(" ") });
}

const NO_FILES_THERE =
  "The TypeScript Playground has no files, so it can show this code but not run it. " +
  "The project zip can.";

/** Names the files that the program reads, but that neither it nor this browser supplies. */
function missingFilesCaveat({ program }: Compiled): string | undefined {
  const { files } = useFiles.getState();
  const written = new Set(program.files.filter(({ writes }) => writes).map(({ file }) => file));
  const used = new Set(program.files.map(({ file }) => file));
  const missing = [...used].filter(
    (file) => !selectPattern(file) && !files.has(file) && !written.has(file),
  );
  if (missing.length === 0) return undefined;
  return (
    `The zip lacks ${listed(missing)}, which this browser does not have. ` +
    "Put a copy in playground-files."
  );
}

function pictureName(ending: string): string {
  const { stageTab } = useView.getState();
  return `${stem()}${stageTab === "flow" ? "" : `-${stageTab}`}.${ending}`;
}

function stagePicture(title: string): Promise<SvgPicture> {
  return pictureOf(
    useView.getState().stageTab === "calls" ? sequenceDrawing() : canvasDrawing(),
    title,
  );
}

export const EXPORTS = {
  code(): void {
    tellOmissions();
    download(`${stem()}.ts`, useEditor.getState().compiled.program.text, "text/plain");
  },

  async project(): Promise<void> {
    const { playground, compiled } = useEditor.getState();
    const { files } = useFiles.getState();
    const caveat = missingFilesCaveat(compiled);
    const sources = await withSandbox((sandbox) =>
      projectSources(compiled, sandbox, filesFor(compiled)),
    );
    tellOmissions(caveat);
    const zip = projectZip({
      folder: stem(),
      sources,
      playgroundJson: playgroundToJson(playground),
      files,
    });
    download(`${stem()}.zip`, zip, "application/zip");
  },

  typeScriptPlayground(): void {
    const { files, text } = useEditor.getState().compiled.program;
    tellOmissions(files.length > 0 ? NO_FILES_THERE : undefined);
    window.open(typeScriptPlaygroundLink(text), "_blank", "noopener");
  },

  mermaid(): void {
    download(`${stem()}-calls.mmd`, sequenceMermaid(allMessages()), "text/plain");
  },

  async svg(): Promise<void> {
    const { svg } = await stagePicture(useEditor.getState().playground.title);
    download(pictureName("svg"), svg, "image/svg+xml");
  },

  async png(): Promise<void> {
    download(pictureName("png"), await pngOf(await stagePicture("")), "image/png");
  },
};
