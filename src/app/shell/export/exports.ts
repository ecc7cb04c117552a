// What each entry of the Export menu does.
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
import type { Picture } from "../../ui/png";
import { canvasDrawing, pictureOf } from "./picture";
import { allMessages, sequenceDrawing } from "./sequence-picture";

function stem(): string {
  return fileStem(useEditor.getState().playground);
}

function programText(caveat?: string): string {
  tellOmissions(caveat);
  return useEditor.getState().compiled.program.text;
}

/** Says what the exported code lacks, with `caveat` if there is one. */
function tellOmissions(caveat: string | undefined): void {
  const { problems } = useEditor.getState().compiled;
  const errors = problems.filter(isError).length;
  const leftOut =
    errors > 0 &&
    `This playground has ${counted(errors, "error")}, and the code leaves those parts out.`;
  if (leftOut || caveat)
    notify({ tone: "info", message: [leftOut, caveat].filter(Boolean).join(" ") });
}

function pictureName(ending: string): string {
  const { stageTab } = useView.getState();
  return `${stem()}${stageTab === "flow" ? "" : `-${stageTab}`}.${ending}`;
}

function stagePicture(title: string): Promise<Picture> {
  return pictureOf(
    useView.getState().stageTab === "calls" ? sequenceDrawing() : canvasDrawing(),
    title,
  );
}

export const EXPORTS = {
  code(): void {
    download(`${stem()}.ts`, programText(), "text/plain");
  },

  async project(): Promise<void> {
    const { playground, compiled } = useEditor.getState();
    const { files } = useFiles.getState();
    const uses = compiled.program.files;
    const missing = uses
      .map(({ file }) => file)
      .filter(
        (file) =>
          !selectPattern(file) &&
          !files.has(file) &&
          !uses.some((use) => use.writes && use.file === file),
      );
    const caveat = `The zip lacks ${listed([...new Set(missing)])}, which this browser does not have. Put a copy in playground-files.`;
    const sources = await withSandbox((sandbox) =>
      projectSources(compiled, sandbox, filesFor(compiled)),
    );
    tellOmissions(missing.length > 0 ? caveat : undefined);
    const zip = projectZip({
      folder: stem(),
      sources,
      playgroundJson: playgroundToJson(playground),
      files,
    });
    download(`${stem()}.zip`, zip, "application/zip");
  },

  typeScriptPlayground(): void {
    const usesFiles = useEditor.getState().compiled.program.files.length > 0;
    const caveat =
      "The TypeScript Playground has no files, so it can show this code but not run it. The project zip can.";
    window.open(
      typeScriptPlaygroundLink(programText(usesFiles ? caveat : undefined)),
      "_blank",
      "noopener",
    );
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
