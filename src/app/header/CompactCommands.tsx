// What a compact layout offers at the right of its top bar.
import { ExternalLink } from "lucide-react";
import type { ReactNode } from "react";
import type { CompactLayout } from "../Compact";
import { shareLink } from "../share/link";
import { useEditor } from "../store/editor";
import { CommandButton } from "./CommandButton";
import { CommandMenu } from "./CommandMenu";

function OpenInPlayground(): ReactNode {
  useEditor((state) => state.playground);
  return (
    <a className="button small" href={shareLink().link} target="_blank" rel="noopener">
      Open in the playground <ExternalLink />
    </a>
  );
}

export function CompactCommands({ layout }: { layout: CompactLayout }): ReactNode {
  if (layout === "embed") return <OpenInPlayground />;
  if (layout === "present") return <CommandButton id="stop-presenting" showsLabel />;
  return (
    <CommandMenu
      groups={[
        ["lessons", "mine"],
        ["undo", "share", "theme"],
      ]}
    >
      <button className="button small">Menu</button>
    </CommandMenu>
  );
}
