// The top bar.
import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { setTitle } from "../../document/flow-edits";
import { edit, useEditor } from "../state/editor";
import { TextField } from "../ui/controls";
import { CommandButton } from "./commands/CommandButton";
import { CommandMenu } from "./commands/CommandMenu";
import type { CommandId } from "./commands/commands";
import { SaveStatus } from "./StorageNotice";

const FILE_MENU: CommandId[][] = [
  ["new", "new-java"],
  ["open", "open-folder", "save"],
  ["import-data"],
  ["hand-in", "teach", "class"],
  ["commands", "shortcuts", "licences"],
];
const EXPORT_MENU: CommandId[][] = [
  ["export-code", "export-project", "export-playground"],
  ["export-svg", "export-png", "export-mermaid"],
];

/**
 * Skips the many tab stops of the header and the tray. It is not the usual link, because that would
 * overwrite the address's hash.
 */
function SkipButton(): ReactNode {
  return (
    <button
      className="button skip"
      onClick={() => document.querySelector<HTMLElement>("main [role=tabpanel]")?.focus()}
    >
      Skip to the canvas
    </button>
  );
}

function Menu({ label, groups }: { label: string; groups: CommandId[][] }): ReactNode {
  return (
    <CommandMenu groups={groups}>
      <button className="button quiet">
        {`${label} `}
        <ChevronDown />
      </button>
    </CommandMenu>
  );
}

export function Header(): ReactNode {
  const title = useEditor((state) => state.playground.title);
  return (
    <header className="header">
      <SkipButton />
      <h1 className="row brand">
        <img src="./icon.svg" alt="" width={24} height={24} />
        <span>Dispatch Playground</span>
      </h1>
      <TextField
        className="title"
        controlClass="quiet"
        label="Title"
        placeholder="Untitled"
        value={title}
        onCommit={(text) => edit(setTitle(text))}
      />
      <SaveStatus />
      <span className="grow" />
      <CommandButton id="lessons" showsLabel className="quiet" />
      <CommandButton id="mine" showsLabel className="quiet" />
      <Menu label="File" groups={FILE_MENU} />
      <Menu label="Export" groups={EXPORT_MENU} />
      <CommandButton id="undo" />
      <CommandButton id="redo" />
      <CommandButton id="theme" />
      <CommandButton id="present" showsLabel className="quiet" />
      <CommandButton id="share" showsLabel className="primary" />
    </header>
  );
}
