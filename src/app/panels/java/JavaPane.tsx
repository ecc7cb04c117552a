// The playground's Java, with its problems and the TypeScript of the running line underneath.
import { Pencil } from "lucide-react";
import { lazy, Suspense, useMemo, useState } from "react";
import type { ReactNode } from "react";
import { putJavaFile } from "../../../document/java-sources";
import type { JavaFile } from "../../../document/java-sources";
import type { JavaProgram } from "../../../java/api";
import type { Step } from "../../../replay/steps";
import type { Place, Problem } from "../../../types/problem";
import { edit, useEditor } from "../../state/editor";
import { currentStep, usePlayback } from "../../state/playback";
import { useProblems } from "../../state/use-problems";
import { showPanel, useView } from "../../state/view";
import { Coloured } from "../../ui/code/Coloured";
import { HAS_MONACO } from "../../ui/code/has-monaco";
import { PlainLines } from "../../ui/code/PlainLines";
import { IconButton } from "../../ui/controls";
import { ProblemList } from "../../ui/ProblemList";
import "./java.css";
import { FileControls, MainChoice, WhatIfChoice } from "./JavaBar";

const JavaEditor = lazy(() => import("./JavaEditor"));

function RunningTypeScript({ line }: { line: number | undefined }): ReactNode {
  const { text } = useEditor((state) => state.compiled.program);
  const lines = useMemo(() => text.split("\n"), [text]);
  return (
    <button
      className="row java-typescript"
      title="Show the TypeScript"
      onClick={() => showPanel("code")}
    >
      <span className="muted">TypeScript</span>
      <code translate="no" className={`grow clipped ${line === undefined ? "" : "line-running"}`}>
        {line !== undefined && <Coloured line={lines[line - 1]?.trim() ?? ""} />}
      </code>
    </button>
  );
}

function PlainEditor({ file: { name, text } }: { file: JavaFile }): ReactNode {
  return (
    <textarea
      className="java-text mono"
      translate="no"
      aria-label={`Java in ${name}`}
      spellCheck={false}
      autoCapitalize="off"
      autoCorrect="off"
      value={text}
      onChange={({ target }) =>
        edit(putJavaFile({ name, text: target.value }), { gesture: `java ${name}` })
      }
    />
  );
}

/**
 * The name of the file to show: the one that the reader asked for, or the one that the current step
 * is in, whichever changed last.
 */
function useFileName(asked: Place | undefined, step: Step | undefined): string | undefined {
  const [latest, setLatest] = useState({ asked, step, name: asked?.file });
  // Playback that runs by itself must not take a file away from someone who is typing in it.
  const isHeld = usePlayback((state) => state.isHeld);
  const followsStep = isHeld || !document.activeElement?.closest(".java-pane");
  if (asked !== latest.asked) setLatest({ asked, step, name: asked?.file });
  else if (step !== latest.step)
    setLatest({ asked, step, name: (followsStep && step?.source?.file) || latest.name });
  return latest.name;
}

function fileOfMain({ classes, main }: JavaProgram): string | undefined {
  const simpleName = main?.split(".").at(-1);
  return classes.find(({ type }) => type.name === simpleName)?.source.file;
}

interface SourceProps {
  file: JavaFile;
  /** The problems of all the files. */
  problems: readonly Problem[];
  running: number | undefined;
  pointed: Place | undefined;
  usesMonaco: boolean;
  /** Without Monaco, whether to show a text box in place of the coloured lines. */
  isTyping: boolean;
}

function Source({
  file,
  problems,
  running,
  pointed,
  usesMonaco,
  isTyping,
}: SourceProps): ReactNode {
  const openings = useEditor((state) => state.openings);
  const own = useMemo(() => problems.filter((each) => each.file === file.name), [problems, file]);
  const plain = (
    <PlainLines
      label={`Java in ${file.name}`}
      language="java"
      lines={file.text.split(/\r\n?|\n/)}
      running={running}
      pointed={pointed?.line}
    />
  );
  if (!usesMonaco) return isTyping ? <PlainEditor file={file} /> : plain;
  return (
    <Suspense fallback={plain}>
      <JavaEditor key={`${openings} ${file.name}`} {...{ file, running, pointed }} problems={own} />
    </Suspense>
  );
}

function JavaProblems({ problems }: { problems: readonly Problem[] }): ReactNode {
  return (
    <div
      className="java-problems scrolls"
      role="region"
      aria-label="Problems in the Java"
      tabIndex={0}
    >
      <ProblemList problems={problems} />
    </div>
  );
}

export default function JavaPane({ isPlain }: { isPlain: boolean }): ReactNode {
  const compiled = useEditor((state) => state.compiled);
  const step = usePlayback((state) =>
    state.run?.compiled === compiled ? currentStep(state) : undefined,
  );
  const isEditing = useView((state) => state.mode === "edit");
  const asked = useView(
    ({ javaPlace, pointed }) => javaPlace ?? (pointed?.file === undefined ? undefined : pointed),
  );
  const hidesAnswer = useView((state) => state.hidesAnswer);
  const [isTyping, setTyping] = useState(false);
  const fileName = useFileName(asked, step);
  const all = useProblems();
  const problems = useMemo(
    () => all.filter((problem) => problem.file !== undefined && problem.code !== "what-if"),
    [all],
  );
  const { java } = compiled.definitions;
  const files = compiled.playground.java ?? [];
  const wanted = fileName ?? (java && fileOfMain(java));
  const file = files.find(({ name }) => name === wanted) ?? files[0];
  if (!java || !file) return null;
  const usesMonaco = HAS_MONACO && !isPlain;
  return (
    <div className="pane java-pane">
      <div className="row wrap java-bar">
        <FileControls files={files} shown={file.name} isEditing={isEditing && !isPlain} />
        {!usesMonaco && isEditing && (
          <IconButton
            icon={Pencil}
            className="small"
            label="Edit the Java"
            aria-pressed={isTyping}
            onClick={() => setTyping(!isTyping)}
          />
        )}
        <MainChoice java={java} />
        <span className="grow" />
        {!hidesAnswer && <WhatIfChoice java={java} />}
      </div>
      <div className="fill">
        <Source
          {...{ file, problems, usesMonaco }}
          running={step?.source?.file === file.name ? step.source.line : undefined}
          pointed={asked?.file === file.name ? asked : undefined}
          isTyping={isTyping && isEditing}
        />
      </div>
      {problems.length > 0 && <JavaProblems problems={problems} />}
      {java.isSound && !hidesAnswer && <RunningTypeScript line={step?.source && step.line} />}
    </div>
  );
}
