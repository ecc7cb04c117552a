// Grading a class: answers come in by dropping or pasting, and go out as a table.
import { useEffect, useLayoutEffect, useState } from "react";
import type { ReactNode } from "react";
import { canGrade, checksOf, gradesCsv } from "../../../library/class-grades";
import { counted } from "../../../types/wording";
import { download, fileStem, pickFiles } from "../../state/downloads";
import { openAddress } from "../../state/opening";
import { useClass, useReview } from "../../state/teaching/class";
import {
  gradeByOpenPlayground,
  takeAnswerFiles,
  takeAnswerText,
} from "../../state/teaching/class-grading";
import { TextArea } from "../../ui/controls";
import { Modal } from "../../ui/Modal";
import { Warnings } from "../../ui/Warnings";
import "./class.css";
import { ClassTable } from "./ClassTable";

function takeDropOrPaste(event: DragEvent | ClipboardEvent): void {
  const isPaste = event.type === "paste";
  // What is pasted into a box that already has text stays there.
  if (isPaste && event.target instanceof HTMLTextAreaElement && event.target.value !== "") return;
  event.preventDefault();
  const data = "dataTransfer" in event ? event.dataTransfer : event.clipboardData;
  const files = [...(data?.files ?? [])];
  const text = data?.getData("text/plain").trim();
  // A paste goes by its text, since a spreadsheet also offers a picture of the cells.
  if (text && (isPaste || files.length === 0)) void takeAnswerText(text);
  else void takeAnswerFiles(files);
}

function AnswerInput(): ReactNode {
  const [text, setText] = useState("");
  useEffect(() => {
    const listeners = new AbortController();
    const options = { capture: true, signal: listeners.signal };
    addEventListener("drop", takeDropOrPaste, options);
    addEventListener("paste", takeDropOrPaste, options);
    return () => listeners.abort();
  }, []);
  function gradeTyped(): void {
    void takeAnswerText(text);
    setText("");
  }
  return (
    <div className="class-intake">
      <TextArea
        label="Links, or a class list"
        placeholder="Paste links or a class list here, or drop files or a CSV anywhere"
        value={text}
        onChange={setText}
      />
      <div className="stack">
        <button className="button primary" disabled={text.trim() === ""} onClick={gradeTyped}>
          Grade these
        </button>
        <button
          className="button"
          onClick={() => pickFiles("", (files) => void takeAnswerFiles(files), true)}
        >
          Choose files…
        </button>
      </div>
    </div>
  );
}

export default function ClassDialog(): ReactNode {
  useLayoutEffect(gradeByOpenPlayground, []);
  const { own, rows, notes } = useClass();
  const isReviewing = useReview() !== undefined;
  if (!own) return null;
  const { playground, address } = own;
  if (playground.handIn || !canGrade(playground))
    return (
      <Modal title="Grade a class">
        <p>
          {playground.handIn
            ? "This is a student's hand-in."
            : "This playground has no checks and no questions."}{" "}
          Open your own exercise or lesson first: answers are graded by that.
        </p>
      </Modal>
    );
  const graded = rows.flatMap((row) => row.graded ?? []);
  const saveCsv = (): void =>
    download(
      `${fileStem(playground)}-grades.csv`,
      gradesCsv(graded, checksOf(playground)),
      "text/csv",
    );
  return (
    <Modal title={`Grade a class: ${playground.title || "Untitled"}`} width={1040}>
      <AnswerInput />
      <Warnings messages={notes} />
      {graded.length > 0 && <ClassTable graded={graded} checks={checksOf(playground)} />}
      <div className="row wrap">
        <span className="muted grow" role="status">
          {graded.length < rows.length
            ? `Grading: ${graded.length} of ${rows.length}`
            : `${counted(rows.length, "answer")}, by your checks and never their own.`}
        </span>
        {isReviewing && (
          <button className="button" onClick={() => void openAddress(address)}>
            Open my exercise
          </button>
        )}
        <button
          className="button"
          disabled={rows.length === 0}
          onClick={() => useClass.setState({ rows: [], notes: [] })}
        >
          Clear
        </button>
        <button
          className="button"
          disabled={graded.length === 0 || graded.length < rows.length}
          onClick={saveCsv}
        >
          Download the CSV
        </button>
      </div>
    </Modal>
  );
}
