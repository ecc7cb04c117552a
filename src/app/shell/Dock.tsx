// The details of the run: a panel that is closed until one of its tabs is chosen. The tabs sit in
// the playback bar.
import { X } from "lucide-react";
import { Tabs } from "radix-ui";
import { Suspense, useEffect, useRef } from "react";
import type { ReactNode } from "react";
import { useEditor } from "../state/editor";
import { currentStep, usePlayback } from "../state/playback";
import { showPanel, useView } from "../state/view";
import type { DockTab } from "../state/view";
import { ErrorBoundary } from "../ui/ErrorBoundary";
import { IconButton } from "../ui/controls";
import { DOCK_TABS } from "./tabs";

/**
 * Opens Why when the user steps into a call on the Flow tab. If it was opened that way, it closes
 * again on leaving that tab, so that the other diagram has the room.
 */
function useWhyOnStepping(): void {
  const isPausedInCall = usePlayback(
    (state) => state.isHeld && currentStep(state)?.frame !== undefined,
  );
  const isOnFlow = useView((state) => state.stageTab === "flow");
  const hasOpened = useRef(false);
  useEffect(() => {
    const { dockTab, isDockDismissed } = useView.getState();
    if (!isOnFlow) {
      if (hasOpened.current && dockTab === "why") useView.setState({ dockTab: undefined });
      hasOpened.current = false;
    } else if (isPausedInCall && !dockTab && !isDockDismissed) {
      hasOpened.current = true;
      showPanel("why");
    }
  }, [isPausedInCall, isOnFlow]);
}

/** Holds both `DockTabs` and `DockPanel`. */
export function DockRoot({
  className,
  children,
}: {
  className: string;
  children: ReactNode;
}): ReactNode {
  const open = useView((state) => state.dockTab);
  useWhyOnStepping();
  return (
    <Tabs.Root
      className={className}
      value={open ?? ""}
      activationMode="manual"
      onValueChange={(id) => showPanel(id as DockTab)}
    >
      {children}
    </Tabs.Root>
  );
}

export function DockTabs(): ReactNode {
  const open = useView((state) => state.dockTab);
  const isEditing = useView((state) => state.mode === "edit");
  const usesFiles = useEditor((state) => state.compiled.program.files.length > 0);
  function isShown(id: string): boolean {
    if (isEditing || id === open) return true;
    return id === "files" ? usesFiles : id !== "pipe";
  }
  const shown = Object.entries(DOCK_TABS).filter(([id]) => isShown(id));
  return (
    <Tabs.List className="row dock-tabs" aria-label="Run details">
      {shown.map(([id, { label }]) => (
        <Tabs.Trigger
          key={id}
          value={id}
          className="tab"
          // A closed tab's panel is not on the page, so nothing may refer to it.
          {...(id !== open && { "aria-controls": undefined })}
        >
          {label}
        </Tabs.Trigger>
      ))}
    </Tabs.List>
  );
}

export function DockPanel({ open }: { open: DockTab }): ReactNode {
  const close = (): void =>
    useView.setState({ dockTab: undefined, isDockDismissed: open === "why" });
  return (
    <section className="pane dock" aria-label="Run details">
      <Tabs.Content key={open} value={open} className="fill" tabIndex={-1}>
        <ErrorBoundary>
          <Suspense>{DOCK_TABS[open].content}</Suspense>
        </ErrorBoundary>
      </Tabs.Content>
      <IconButton
        icon={X}
        className="small dock-close"
        label="Close the run details"
        onClick={close}
      />
    </section>
  );
}
