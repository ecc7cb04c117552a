// Code as coloured text, with one line lit and kept in view.
import { useEffect, useRef } from "react";
import type { CSSProperties, ReactNode } from "react";
import "./code.css";
import { Coloured } from "./Coloured";
import type { Language } from "./Coloured";

const MOST_LINES = 3_000;
const DEEPEST_INDENT = 16;

interface Props {
  label: string;
  lines: readonly string[];
  /** The number of the first line. */
  first?: number;
  running: number | undefined;
  pointed?: number | undefined;
  language?: Language;
  onPick?(line: number): void;
}

export function PlainLines({
  label,
  lines,
  first = 1,
  running,
  pointed,
  language,
  onPick,
}: Props): ReactNode {
  const box = useRef<HTMLPreElement>(null);
  useEffect(() => {
    const pane = box.current!;
    // An observer reports once at the start, and again when a panel takes some of the room.
    const observer = new ResizeObserver(() => {
      const line =
        pane.querySelector<HTMLElement>(".line-running") ??
        pane.querySelector<HTMLElement>(".line-selected");
      if (line) pane.scrollTop = line.offsetTop - pane.clientHeight / 2;
    });
    observer.observe(pane);
    return () => observer.disconnect();
  }, [running, pointed]);
  function classOf(line: number): string | undefined {
    if (line === running) return "line-running";
    return line === pointed ? "line-selected" : undefined;
  }
  return (
    <pre
      translate="no"
      className="plain-code scrolls"
      style={{ counterReset: `line ${first - 1}` }}
      ref={box}
      tabIndex={0}
      role="region"
      aria-label={label}
    >
      {lines.slice(0, MOST_LINES).map((text, index) => (
        <span
          key={index}
          data-line={first + index}
          className={classOf(first + index)}
          style={{ "--indent": Math.min(text.search(/[^ ]|$/), DEEPEST_INDENT) } as CSSProperties}
          onClick={() => onPick?.(first + index)}
        >
          <Coloured line={`${text}\n`} language={language} />
        </span>
      ))}
    </pre>
  );
}
