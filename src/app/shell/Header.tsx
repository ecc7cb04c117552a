// The top bar.
import { ChevronDown } from "lucide-react";
import { useEffect } from "react";
import type { ReactNode } from "react";
import { setTitle } from "../../document/flow-edits";
import { edit, useEditor } from "../state/editor";
import { TextField } from "../ui/controls";
import { CommandButton } from "./commands/CommandButton";
import { CommandMenu } from "./commands/CommandMenu";
import { SaveStatus } from "./StorageNotice";

export function Header(): ReactNode {
  const title = useEditor((state) => state.playground.title);
  useEffect(
    () => void (document.title = [title, "Dispatch Playground"].filter(Boolean).join(" · ")),
    [title],
  );
  return (
    <header className="header">
      {/* The header and the tray put many tab stops before the canvas. A link would overwrite the address's hash. */}
      <button
        className="button skip"
        onClick={() => document.querySelector<HTMLElement>("main [role=tabpanel]")?.focus()}
      >
        Skip to the canvas
      </button>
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
      <CommandMenu
        groups={[
          ["new", "new-java"],
          ["open", "open-folder", "save"],
          ["import-data"],
          ["hand-in", "teach", "class"],
          ["commands", "shortcuts", "licences"],
        ]}
      >
        <button className="button quiet">
          File <ChevronDown />
        </button>
      </CommandMenu>
      <CommandMenu
        groups={[
          ["export-code", "export-project", "export-playground"],
          ["export-svg", "export-png", "export-mermaid"],
        ]}
      >
        <button className="button quiet">
          Export <ChevronDown />
        </button>
      </CommandMenu>
      <CommandButton id="undo" />
      <CommandButton id="redo" />
      <CommandButton id="theme" />
      <CommandButton id="present" showsLabel className="quiet" />
      <CommandButton id="share" showsLabel className="primary" />
    </header>
  );
}
