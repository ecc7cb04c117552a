// A pane with a bar of tabs. Only the open tab's content is mounted.
import { Tabs } from "radix-ui";
import { Suspense } from "react";
import type { ReactNode } from "react";
import { ErrorBoundary } from "./ErrorBoundary";

const LOADING = <p className="empty">Loading…</p>;

export interface Tab {
  label: ReactNode;
  content: ReactNode;
}

interface Props<Id extends string> {
  label: string;
  tabs: Record<Id, Tab>;
  open: Id;
  onOpen(id: Id): void;
  /** Goes at the right end of the bar. */
  buttons?: ReactNode;
  /** Stands at the left of whichever tab is open. */
  aside?: ReactNode;
}

export function TabbedPane<Id extends string>({
  label,
  tabs,
  open,
  onOpen,
  buttons,
  aside,
}: Props<Id>): ReactNode {
  return (
    <Tabs.Root className="pane" value={open} onValueChange={(id) => onOpen(id as Id)}>
      <div className="tab-bar">
        <Tabs.List aria-label={label}>
          {Object.entries<Tab>(tabs).map(([id, tab]) => (
            <Tabs.Trigger key={id} value={id} className="tab">
              {tab.label}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {buttons}
      </div>
      <div className="fill across">
        {aside}
        <Tabs.Content key={open} value={open} className="fill" tabIndex={-1}>
          <ErrorBoundary>
            <Suspense fallback={LOADING}>{tabs[open].content}</Suspense>
          </ErrorBoundary>
        </Tabs.Content>
      </div>
    </Tabs.Root>
  );
}
