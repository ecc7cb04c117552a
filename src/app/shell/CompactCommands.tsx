// What a compact layout offers at the right of its top bar.
import { ExternalLink, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useEditor } from "../state/editor";
import { shareLink } from "../state/share-link";
import { useView } from "../state/view";
import { CommandButton } from "./commands/CommandButton";
import { CommandMenu } from "./commands/CommandMenu";

function OpenInPlayground(): ReactNode {
  // Subscribing redraws this link after each edit.
  useEditor((state) => state.playground);
  return (
    <a className="button small" href={shareLink().link} target="_blank" rel="noopener">
      Open in the playground <ExternalLink />
    </a>
  );
}

export function CompactCommands(): ReactNode {
  const mode = useView((state) => state.mode);
  if (mode === "embed") return <OpenInPlayground />;
  if (mode === "present") return <CommandButton id="stop-presenting" showsLabel />;
  return (
    <>
      <CommandButton id="undo" />
      <button className="button small" onClick={() => useView.setState({ isPaletteOpen: true })}>
        <Plus /> Add
      </button>
      <CommandMenu
        groups={[
          ["lessons", "mine", "new", "new-java"],
          ["overview", "redo"],
          ["share", "hand-in", "theme"],
        ]}
      >
        <button className="button small">Menu</button>
      </CommandMenu>
    </>
  );
}
