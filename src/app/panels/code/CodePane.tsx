// The generated program: as plain text at once, and in Monaco when that has loaded.
import { lazy, Suspense, useEffect, useRef } from "react";
import type { ReactNode } from "react";
import { select, useEditor } from "../../state/editor";
import "../../ui/code/code.css";
import { Coloured } from "../../ui/code/Coloured";
import { placeAt } from "./highlights";
import { useMonacoIsWanted } from "./monaco-wanted";
import { useRunningLine } from "./running-line";

const ProgramEditor = lazy(() => import("./ProgramEditor"));
const MOST_PLAIN_LINES = 3_000;

export function PlainCode(): ReactNode {
  const compiled = useEditor((state) => state.compiled);
  const running = useRunningLine();
  const box = useRef<HTMLPreElement>(null);
  const lines = compiled.program.text.split("\n//#region Helpers\n")[0]!.split("\n", MOST_PLAIN_LINES);
  useEffect(() => {
    const pane = box.current!;
    // An observer reports once at the start, and again when a panel takes some of the room.
    const observer = new ResizeObserver(() => {
      const line = pane.querySelector<HTMLElement>(".line-running");
      if (line) pane.scrollTop = line.offsetTop - pane.clientHeight / 2;
    });
    observer.observe(pane);
    return () => observer.disconnect();
  }, [running]);
  return (
    <pre
      translate="no"
      className="plain-code scrolls"
      ref={box}
      tabIndex={0}
      role="region"
      aria-label="Generated TypeScript"
    >
      {lines.map((text, index) => (
        <span
          key={index}
          className={index + 1 === running ? "line-running" : undefined}
          onClick={() => select(placeAt(index + 1, 1, compiled) ?? {})}
        >
          <Coloured line={`${text}\n`} />
        </span>
      ))}
    </pre>
  );
}

export function CodePane(): ReactNode {
  return useMonacoIsWanted() ? (
    <Suspense fallback={<PlainCode />}>
      <ProgramEditor />
    </Suspense>
  ) : (
    <PlainCode />
  );
}
