// The page, in the layout that the link and the screen call for.
import { lazy, Suspense, useEffect } from "react";
import type { ReactNode } from "react";
import { DragPreview } from "../panels/palette/Palette";
import { savePlayground } from "../state/downloads";
import { redo, select, undo, useEditor } from "../state/editor";
import { applyFix } from "../state/fixing";
import { goToProblem } from "../state/problem-places";
import { isCompact, notify, showDialog, useView } from "../state/view";
import { ErrorBoundary } from "../ui/ErrorBoundary";
import { ActionsContext, CheckedContext } from "../ui/contexts";
import type { Actions } from "../ui/contexts";
import { Compact } from "./Compact";
import "./header.css";
import "./layouts.css";
import { Presentation } from "./Presentation";
import { Workbench } from "./Workbench";

const Dialogs = lazy(() => import("./Dialogs"));

const ACTIONS: Actions = {
  select,
  goToProblem,
  applyFix,
  undo,
  redo,
  closeDialog: () => showDialog(undefined),
  savePlayground: () => savePlayground(),
  showError: (message) => notify({ tone: "error", message }),
};

/** Its children come as a prop, so that an edit redraws only the readers of `CheckedContext`. */
function Providers({ children }: { children: ReactNode }): ReactNode {
  return (
    <ActionsContext value={ACTIONS}>
      <CheckedContext value={useEditor((state) => state.compiled)}>{children}</CheckedContext>
    </ActionsContext>
  );
}

/** A component of its own, so that typing a title redraws no layout. */
function WindowTitle(): ReactNode {
  const title = useEditor((state) => state.playground.title);
  useEffect(() => {
    document.title = [title, "Dispatch Playground"].filter(Boolean).join(" · ");
  }, [title]);
  return null;
}

function Layout(): ReactNode {
  const mode = useView((state) => state.mode);
  if (useView(isCompact)) return <Compact key={mode} />;
  return mode === "present" ? <Presentation /> : <Workbench />;
}

function Page(): ReactNode {
  const dialog = useView((state) => state.dialog);
  return (
    <>
      <WindowTitle />
      <Layout />
      <DragPreview />
      <ErrorBoundary>
        <Suspense>{dialog && <Dialogs dialog={dialog} />}</Suspense>
      </ErrorBoundary>
    </>
  );
}

export function App(): ReactNode {
  return (
    <Providers>
      <ErrorBoundary>
        <Page />
      </ErrorBoundary>
    </Providers>
  );
}
