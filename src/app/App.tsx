// The page, in the layout that the link and the screen call for.
import { lazy, Suspense, useSyncExternalStore } from "react";
import type { ReactNode } from "react";
import { Compact } from "./Compact";
import { FullEditor } from "./FullEditor";
import "./header/header.css";
import "./layouts.css";
import { useView } from "./store/view";
import { Contained } from "./ui/Contained";

const Dialogs = lazy(() => import("./Dialogs"));

const narrow = matchMedia("(width < 720px), (height < 440px)");

function onScreenChange(changed: () => void): () => void {
  narrow.addEventListener("change", changed);
  return () => narrow.removeEventListener("change", changed);
}

export function App(): ReactNode {
  const mode = useView((state) => state.mode);
  const dialog = useView((state) => state.dialog);
  const isNarrow = useSyncExternalStore(onScreenChange, () => narrow.matches);
  const layout = mode === "edit" ? (isNarrow ? "phone" : undefined) : mode;
  return (
    <>
      {layout ? <Compact key={layout} layout={layout} /> : <FullEditor />}
      <Contained>
        <Suspense>{dialog && <Dialogs dialog={dialog} />}</Suspense>
      </Contained>
    </>
  );
}
