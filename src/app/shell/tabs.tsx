// Every panel that can be a tab, and which of them load only when they are opened.
import { lazy, useEffect } from "react";
import type { ReactNode } from "react";
import { hasJava } from "../../compiler/load-java";
import { withCommas } from "../../types/wording";
import { Canvas } from "../panels/canvas/Canvas";
import { CodePane, PlainCode } from "../panels/code/CodePane";
import { Output } from "../panels/output/Output";
import { Problems } from "../panels/problems/Problems";
import { Why } from "../panels/why/Why";
import { useEditor } from "../state/editor";
import { useFiles } from "../state/files";
import { usePlayback } from "../state/playback";
import { useProblems } from "../state/use-problems";
import { showPanel, useView } from "../state/view";
import type { DockTab, SideTab, StageTab } from "../state/view";
import type { Tab } from "../ui/TabbedPane";
import { AnswerCover } from "./AnswerCover";
import { CanvasMenu } from "./CanvasMenu";

const Diagram = lazy(() => import("../panels/diagram/Diagram"));
const Calls = lazy(() => import("../panels/calls/Calls"));
const Objects = lazy(() => import("../panels/objects/Objects"));
const TableTab = lazy(() => import("../panels/table/TableTab"));
const CompareTab = lazy(() => import("../panels/table/compare/CompareTab"));
const JavaPane = lazy(() => import("../panels/java/JavaPane"));
const TeachPanel = lazy(() => import("../panels/guide/TeachPanel"));
const Files = lazy(() => import("../panels/files/Files"));
const PipeText = lazy(() => import("../panels/pipe/PipeText"));

export const STAGE_TABS: Record<StageTab, Tab> = {
  flow: { label: "Flow", content: <Canvas Menu={CanvasMenu} /> },
  types: { label: "Types", content: <Diagram /> },
  calls: { label: "Calls", content: <AnswerCover children={<Calls />} /> },
  objects: { label: "Objects", content: <AnswerCover children={<Objects />} /> },
};

/** With `isPlain`, code shows without an editor, for layouts in which it is mostly read. */
export function useSideTabs({ isPlain = false } = {}): Record<SideTab, Tab> {
  const isJava = useEditor(({ playground }) => hasJava(playground));
  const isAuthoring = useView((state) => state.isAuthoring && state.mode === "edit");
  const code = isPlain ? <PlainCode /> : <CodePane />;
  const tabs = {
    ...(isJava && { java: { label: "Java", content: <JavaPane isPlain={isPlain} /> } }),
    code: isJava
      ? { label: "TypeScript", content: <AnswerCover children={code} /> }
      : { label: "Code", content: code },
    table: { label: "Table", content: <AnswerCover children={<TableTab />} /> },
    compare: { label: "Compare", content: <AnswerCover children={<CompareTab />} /> },
    ...(isAuthoring && { teach: { label: "Teach", content: <TeachPanel /> } }),
  };
  return tabs as Record<SideTab, Tab>;
}

function Count({ count, severity }: { count: number; severity?: string | undefined }): ReactNode {
  return (
    count > 0 && (
      <span className="count" data-severity={severity}>
        {withCommas(count)}
      </span>
    )
  );
}

function OutputCount(): ReactNode {
  return <Count count={usePlayback((state) => state.run?.result.printedLines ?? 0)} />;
}

function ProblemCount(): ReactNode {
  const problems = useProblems();
  return <Count count={problems.length} severity={problems[0]?.severity} />;
}

function FileCount(): ReactNode {
  return <Count count={useFiles((state) => state.files.size)} />;
}

export const DOCK_TABS: Record<DockTab, Tab> = {
  why: { label: "Why", content: <Why /> },
  output: {
    label: (
      <>
        Output <OutputCount />
      </>
    ),
    content: <AnswerCover children={<Output />} />,
  },
  problems: {
    label: (
      <>
        Problems <ProblemCount />
      </>
    ),
    content: <AnswerCover children={<Problems />} />,
  },
  files: {
    label: (
      <>
        Files <FileCount />
      </>
    ),
    content: <AnswerCover children={<Files />} />,
  },
  pipe: { label: "Pipe text", content: <PipeText /> },
};

/** Opens the Files tab when a run has to ask for a file's name. */
export function useFileQuestions(): void {
  const answers = useFiles((state) => state.answers);
  const isAsking = useEditor(({ compiled }) =>
    compiled.program.files.some(
      ({ node, question }) => question !== undefined && !answers.has(node),
    ),
  );
  useEffect(() => void (isAsking && showPanel("files")), [isAsking]);
}
