// The generated program: as plain text at once, and in Monaco when that has loaded.
import { lazy, Suspense, useState } from "react";
import type { ReactNode } from "react";
import { withoutHelpers } from "../../../codegen/program";
import { linesWithoutAnswers } from "../../../compiler/code-without-answers";
import { select, useEditor } from "../../state/editor";
import { useView } from "../../state/view";
import { PlainLines } from "../../ui/code/PlainLines";
import { linesOf, placeAt } from "./highlights";
import { useMonacoIsWanted } from "./monaco-wanted";
import { useRunningLine } from "./running-line";

const ProgramEditor = lazy(async () => {
  const loaded = await import("./ProgramEditor");
  loaded.followProgram();
  return loaded;
});

/** The program without the helpers at its end, and without Java's library at its start. */
export function PlainCode(): ReactNode {
  const compiled = useEditor((state) => state.compiled);
  const hidesAnswer = useView((state) => state.hidesAnswer);
  const pointed = useView((state) => state.pointed);
  const lines = hidesAnswer
    ? linesWithoutAnswers(compiled)
    : withoutHelpers(compiled.program.text).split("\n");
  const skipped = compiled.program.isJava ? lines.indexOf("//#endregion") + 1 : 0;
  return (
    <PlainLines
      label="Generated TypeScript"
      lines={lines.slice(skipped)}
      first={skipped + 1}
      running={useRunningLine()}
      pointed={
        hidesAnswer ? Math.min(lines.length, linesOf(pointed, compiled)[0] ?? Infinity) : undefined
      }
      onPick={(line) => select(placeAt(line, 1, compiled) ?? {})}
    />
  );
}

/** The plain text stays on top until Monaco shows the same lines, so that nothing jumps. */
function PlainThenMonaco(): ReactNode {
  const [isReady, setReady] = useState(false);
  const isWanted = useMonacoIsWanted();
  return (
    <>
      {!isReady && <PlainCode />}
      {isWanted && (
        <Suspense>
          <ProgramEditor isShown={isReady} onReady={() => setReady(true)} />
        </Suspense>
      )}
    </>
  );
}

export function CodePane(): ReactNode {
  return useView((state) => state.hidesAnswer) ? <PlainCode /> : <PlainThenMonaco />;
}
