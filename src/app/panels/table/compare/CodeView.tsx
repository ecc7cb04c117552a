// The programs that two mechanisms give for one playground.
import { useMemo, useState } from "react";
import type { ReactNode } from "react";
import { compile } from "../../../../compiler";
import { setMechanism } from "../../../../document/operation-edits";
import { MECHANISM_NAMES } from "../../../../mechanisms";
import { useEditor } from "../../../state/editor";
import { Choice } from "../../../ui/controls";
import type { Subject } from "../subject";
import { Diff } from "./Diff";

/** The second mechanism starts as the first of these that is not the operation's own. */
const CONTRASTS = ["visitor", "multimethod"];

export function CodeView({ subject: { operation } }: { subject: Subject }): ReactNode {
  const playground = useEditor((state) => state.compiled.playground);
  const [left, setLeft] = useState(operation.mechanism);
  const [right, setRight] = useState(CONTRASTS.find((name) => name !== operation.mechanism)!);
  const [before, after] = useMemo(
    () =>
      [left, right].map(
        (mechanism) => compile(setMechanism(operation.name, mechanism)(playground)).program.text,
      ),
    [playground, operation.name, left, right],
  );
  return (
    <>
      <div className="row table-controls">
        <Choice
          className="grow"
          label="First mechanism"
          value={left}
          options={MECHANISM_NAMES}
          onChange={setLeft}
        />
        <span className="muted">against</span>
        <Choice
          className="grow"
          label="Second mechanism"
          value={right}
          options={MECHANISM_NAMES}
          onChange={setRight}
        />
      </div>
      <Diff before={before!} after={after!} />
    </>
  );
}
