// The settings that the nodes which read and write files share.
import type { ReactNode } from "react";
import type { NodeOf } from "../../../nodes";
import { fileNameFault, selectPattern } from "../../../nodes/save-and-load";
import { useFiles } from "../../state/files";
import { showPanel } from "../../state/view";
import { TextSetting } from "./settings";
import { summaryCard } from "./summary";

type FileNode = NodeOf<"save" | "load" | "data">;

export const FILE_CARD = summaryCard<FileNode>(({ file }) => [{ text: file, isCode: true }]);

export function FileForm({ node, children }: { node: FileNode; children: ReactNode }): ReactNode {
  const files = useFiles((state) => state.files);
  return (
    <>
      <TextSetting
        node={node}
        setting="file"
        label="File"
        validate={(draft) => (selectPattern(draft) ? undefined : fileNameFault(draft))}
        suggest={() => [...files.keys(), "@select(*.sav)"]}
      />
      {children}
      <p className="muted">With @select(*.sav) as the name, it is asked for when the flow runs.</p>
      <button className="button link small" onClick={() => showPanel("files")}>
        Show the files
      </button>
    </>
  );
}
