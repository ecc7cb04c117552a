// The tabs under the canvas.
import { lazy, useEffect } from "react";
import type { ReactNode } from "react";
import { useEditor } from "../store/editor";
import { useFiles } from "../store/files";
import { usePlayback } from "../store/playback";
import { useProblems } from "../store/problems";
import { useView } from "../store/view";
import { TabbedPane } from "../ui/TabbedPane";
import { Output } from "./Output";
import { ProblemList } from "./ProblemList";
import { Why } from "./Why";

const Files = lazy(() => import("./Files"));
const PipeText = lazy(() => import("./PipeText"));

export function Problems(): ReactNode {
  const problems = useProblems();
  return problems.length === 0 ? (
    <p className="empty">No problems.</p>
  ) : (
    <div className="dock-page">
      <ProblemList problems={problems} />
    </div>
  );
}

function withCount(label: string, count: number, severity?: string): ReactNode {
  return (
    <>
      {label}{" "}
      {count > 0 && (
        <span className="count" data-severity={severity}>
          {count.toLocaleString("en")}
        </span>
      )}
    </>
  );
}

export function Dock(): ReactNode {
  const open = useView((state) => state.dockTab);
  const problems = useProblems();
  const lines = usePlayback((state) => state.run?.result.printedLines ?? 0);
  const files = useFiles((state) => state.files.size);
  const answers = useFiles((state) => state.answers);
  const isAsking = useEditor(({ compiled }) =>
    compiled.program.files.some(({ node, question }) => question !== undefined && !answers.has(node)),
  );
  useEffect(() => void (isAsking && useView.setState({ dockTab: "files" })), [isAsking]);
  const tabs = {
    why: { label: "Why", content: <Why /> },
    output: { label: withCount("Output", lines), content: <Output /> },
    problems: { label: withCount("Problems", problems.length, problems[0]?.severity), content: <Problems /> },
    files: { label: withCount("Files", files), content: <Files /> },
    pipe: { label: "Pipe text", content: <PipeText /> },
  };
  return <TabbedPane label="Run details" tabs={tabs} open={open} onOpen={(dockTab) => useView.setState({ dockTab })} />;
}
