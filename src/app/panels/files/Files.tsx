// The playground's files, and the names that `@select` asks for.
import { Download, File, Trash2, Upload } from "lucide-react";
import type { ReactNode } from "react";
import type { FileUse } from "../../../codegen/program";
import { decodeText } from "../../../formats/text";
import { titleOf } from "../../../nodes";
import { fileNameFault } from "../../../nodes/save-and-load";
import { answerFault, chosenName, matchesPattern } from "../../../sandbox/file-access";
import { LIMITS } from "../../../types/limits";
import { messageOf, withCommas } from "../../../types/wording";
import { download, pickFiles } from "../../state/downloads";
import { useEditor } from "../../state/editor";
import { chooseFiles, putFile, useFiles } from "../../state/files";
import { notify } from "../../state/view";
import { IconButton, TextField } from "../../ui/controls";
import "./files.css";

/** Replaces a file, or deletes it if there is no text, and offers to undo that. */
function changeFile(name: string, text: string | undefined): void {
  const before = useFiles.getState().files.get(name);
  putFile(name, text);
  if (before === undefined) return;
  notify({
    tone: "info",
    message: `${name} was ${text === undefined ? "deleted" : "replaced"}.`,
    actions: [{ label: "Undo", perform: () => putFile(name, before) }],
  });
}

async function upload(file: File): Promise<void> {
  try {
    const fault =
      file.size > LIMITS.fileBytes
        ? `It is larger than ${LIMITS.fileBytes / 1e6} MB, which is the limit.`
        : fileNameFault(file.name);
    if (fault !== undefined) throw new Error(fault);
    changeFile(file.name, decodeText(new Uint8Array(await file.arrayBuffer())).text);
  } catch (thrown) {
    notify({ tone: "error", message: `${file.name} cannot be added. ${messageOf(thrown)}` });
  }
}

/** The field in which a `@select` is given its file. */
function FileQuestion({ use }: { use: FileUse }): ReactNode {
  const { files, answers } = useFiles();
  const node = useEditor((state) => state.compiled.graph.nodes.get(use.node)?.node);
  const label = `${node && titleOf(node)}: ${use.question}`;
  return (
    <li className="row question">
      <strong>{label}</strong>
      <TextField
        className="grow"
        controlClass="mono"
        label={label}
        placeholder="Type a name, then Enter"
        value={answers.get(use.node) ?? ""}
        suggest={() => [...files.keys()].filter((name) => matchesPattern(use, name))}
        validate={(draft) => answerFault(use, chosenName(use, draft))}
        onCommit={(draft) => chooseFiles(new Map([[use.node, chosenName(use, draft)]]))}
      />
    </li>
  );
}

export default function Files(): ReactNode {
  const files = useFiles((state) => state.files);
  const uses = useEditor((state) => state.compiled.program.files);
  return (
    <div className="dock-page stack">
      <ul className="files">
        {uses.map((use) => use.question !== undefined && <FileQuestion key={use.node} use={use} />)}
        {[...files].map(([name, text]) => (
          <li className="row" key={name}>
            <File className="muted" />
            <code translate="no">{name}</code>
            <code translate="no" className="muted clipped grow">
              {text.slice(0, 120)}
            </code>
            <span className="muted">{withCommas(Math.ceil(text.length / 1000))} kB</span>
            <IconButton
              icon={Download}
              className="small"
              label={`Download ${name}`}
              onClick={() => download(name, text, "application/octet-stream")}
            />
            <IconButton
              icon={Trash2}
              className="small"
              label={`Delete ${name}`}
              onClick={() => changeFile(name, undefined)}
            />
          </li>
        ))}
      </ul>
      <div className="row">
        <button
          className="button small"
          onClick={() =>
            pickFiles("", (picked) => picked.forEach((file) => void upload(file)), true)
          }
        >
          <Upload /> Upload
        </button>
        <span className="muted">
          Save nodes write here, and Load nodes read from here. Files stay in this browser, out of
          links.
        </span>
      </div>
    </div>
  );
}
