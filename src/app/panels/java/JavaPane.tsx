// The playground's Java, with its problems and the TypeScript of the running line underneath.
import { Pencil } from "lucide-react";
import { lazy, Suspense, useMemo, useState } from "react";
import type { ReactNode } from "react";
import { putJavaFile } from "../../../document/java";
import type { JavaFile } from "../../../document/java";
import { edit, useEditor } from "../../state/editor";
import { currentStep, usePlayback } from "../../state/playback";
import { useProblems } from "../../state/problems";
import { showPanel, useView } from "../../state/view";
import { Coloured } from "../../ui/code/Coloured";
import { PlainLines } from "../../ui/code/PlainLines";
import { HAS_MONACO } from "../../ui/code/support";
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
      {...{ spellCheck: false, autoCapitalize: "off", autoCorrect: "off", value: text }}
      onChange={({ target }) =>
        edit(putJavaFile({ name, text: target.value }), { gesture: `java ${name}` })
      }
    />
  );
}

export default function JavaPane({ isPlain }: { isPlain: boolean }): ReactNode {
  const compiled = useEditor((state) => state.compiled);
  const openings = useEditor((state) => state.openings);
  const step = usePlayback((state) =>
    state.run?.compiled === compiled ? currentStep(state) : undefined,
  );
  const isEditing = useView((state) => state.mode === "edit");
  const asked = useView(
    ({ javaPlace, pointed }) => javaPlace ?? (pointed?.file === undefined ? undefined : pointed),
  );
  const isVeiled = useView((state) => state.isVeiled);
  const [isTyping, setTyping] = useState(false);
  const [latest, setLatest] = useState({ asked, step, name: asked?.file });
  // Whichever is newer decides the file: the reader's wish, or a step by hand. Playback must not pull a file from under a typist.
  const follows =
    usePlayback((state) => state.isHeld) || !document.activeElement?.closest(".java-pane");
  if (asked !== latest.asked) setLatest({ asked, step, name: asked?.file });
  else if (step !== latest.step)
    setLatest({ asked, step, name: (follows && step?.source?.file) || latest.name });

  const all = useProblems();
  const { java } = compiled.definitions;
  const files = compiled.playground.java ?? [];
  const start = java?.classes.find(({ type }) => java.main?.split(".").at(-1) === type.name)?.source
    .file;
  const file = files.find(({ name }) => name === (latest.name ?? start)) ?? files[0];
  const problems = useMemo(
    () => all.filter((problem) => problem.file !== undefined && problem.code !== "what-if"),
    [all],
  );
  const own = useMemo(
    () => problems.filter((problem) => problem.file === file?.name),
    [problems, file],
  );
  if (!java || !file) return null;
  const running = step?.source?.file === file.name ? step.source.line : undefined;
  const pointed = asked?.file === file.name ? asked : undefined;
  const plain = (
    <PlainLines
      label={`Java in ${file.name}`}
      language="java"
      lines={file.text.split(/\r\n?|\n/)}
      running={running}
      pointed={pointed?.line}
    />
  );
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
        {!isVeiled && <WhatIfChoice java={java} />}
      </div>
      <div className="fill">
        {usesMonaco ? (
          <Suspense fallback={plain}>
            <JavaEditor
              key={`${openings} ${file.name}`}
              {...{ file, running, pointed }}
              problems={own}
            />
          </Suspense>
        ) : isTyping && isEditing ? (
          <PlainEditor file={file} />
        ) : (
          plain
        )}
      </div>
      {problems.length > 0 && (
        <div
          className="java-problems scrolls"
          role="region"
          aria-label="Problems in the Java"
          tabIndex={0}
        >
          <ProblemList problems={problems} />
        </div>
      )}
      {java.isSound && !isVeiled && <RunningTypeScript line={step?.source && step.line} />}
    </div>
  );
}
