// The inspector, with the commands that it offers for a selection.
import type { ReactNode } from "react";
import { Inspector } from "../panels/inspector/Inspector";
import { ErrorBoundary } from "../ui/ErrorBoundary";
import { CommandButton } from "./commands/CommandButton";

export function InspectorSlot(): ReactNode {
  return (
    <ErrorBoundary>
      <Inspector
        duplicateButton={<CommandButton id="duplicate" />}
        groupButton={<CommandButton id="group" showsLabel />}
      />
    </ErrorBoundary>
  );
}
