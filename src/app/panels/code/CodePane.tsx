// The generated program: as plain text at once, and in Monaco when that has loaded.
import { lazy, Suspense } from "react";
import type { ReactNode } from "react";
import { select, useEditor } from "../../state/editor";
import { PlainLines } from "../../ui/code/PlainLines";
import { placeAt } from "./highlights";
import { useMonacoIsWanted } from "./monaco-wanted";
import { useRunningLine } from "./running-line";

const ProgramEditor = lazy(() => import("./ProgramEditor"));

/** Without the helpers at its end, and Java's library at its start. */
export function PlainCode(): ReactNode {
  const compiled = useEditor((state) => state.compiled);
  const lines = compiled.program.text.split("\n//#region Helpers\n")[0]!.split("\n");
  const skipped = compiled.program.isJava ? lines.indexOf("//#endregion") + 1 : 0;
  return (
    <PlainLines
      label="Generated TypeScript"
      lines={lines.slice(skipped)}
      first={skipped + 1}
      running={useRunningLine()}
      onPick={(line) => select(placeAt(line, 1, compiled) ?? {})}
    />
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
