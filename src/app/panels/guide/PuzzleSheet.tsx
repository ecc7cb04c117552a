// A sheet of puzzles to print, with its answer key on pages of its own.
import { useCallback, useEffect, useMemo, useRef, useState } from "react";
import type { ReactNode } from "react";
import { linkHash } from "../../../formats/link";
import { puzzlePlayground } from "../../../library/practice/puzzle";
import {
  LAST_SEED,
  LEVELS,
  puzzleAfter,
  puzzleSlug,
  randomSeed,
} from "../../../library/practice/slugs";
import type { PuzzleName } from "../../../library/practice/slugs";
import { answerTo, letterOf, runOf } from "../../../library/questions";
import { reasonsIn } from "../../../replay/reasons";
import type { Reason } from "../../../replay/reasons";
import type { Sandbox } from "../../../sandbox/sandbox";
import { pageUrl } from "../../state/address";
import { useSettled } from "../../state/use-settled";
import { Modal } from "../../ui/Modal";
import { WithCode } from "../../ui/WithCode";
import { Checkbox, Choice, TextField } from "../../ui/controls";
import { wholeNumberFault } from "../../ui/faults";
import "./puzzle-sheet.css";

const COUNTS = ["4", "6", "8", "12", "20"];

interface Solved {
  name: PuzzleName;
  java: string;
  choices: string[];
  answer: string;
  reasons: Reason[];
}

async function solved(name: PuzzleName, sandbox: Sandbox): Promise<Solved> {
  const playground = puzzlePlayground(name);
  const question = playground.steps![0]!.question!;
  const run = await runOf(playground, sandbox);
  const { answer } = answerTo(question, run);
  return {
    name,
    java: playground.java![0]!.text,
    choices: question.choices,
    answer,
    reasons: reasonsIn(run),
  };
}

function Puzzles({ puzzles }: { puzzles: readonly Solved[] }): ReactNode {
  return (
    <section>
      <h3>What does each program print?</h3>
      <p>Name: ______________________________</p>
      <div className="sheet-puzzles">
        {puzzles.map(({ java, choices }, at) => (
          <article key={at} translate="no">
            <h4>{at + 1}.</h4>
            <pre className="mono">{java}</pre>
            <ol type="A">
              {choices.map((choice) => (
                <li key={choice}>{choice}</li>
              ))}
            </ol>
          </article>
        ))}
      </div>
    </section>
  );
}

function AnswerKey({ puzzles }: { puzzles: readonly Solved[] }): ReactNode {
  return (
    <section className="sheet-key">
      <h3>Answer key</h3>
      {puzzles.map(({ name, choices, answer, reasons }, at) => (
        <article key={at}>
          <h4 translate="no">
            {at + 1}. {letterOf(choices.indexOf(answer))}: {answer}
          </h4>
          {reasons.map(({ step, text }) => (
            <p key={step}>
              <WithCode text={text} />
            </p>
          ))}
          <p className="mono">{pageUrl() + linkHash({ lesson: puzzleSlug(name) })}</p>
        </article>
      ))}
    </section>
  );
}

/**
 * A click on Print may also leave the seed's field, and so ask for a new sheet. The function that
 * this returns therefore prints only once the sheet is ready.
 */
function usePrinting(isReady: boolean): () => void {
  const [requests, setRequests] = useState(0);
  const served = useRef(0);
  useEffect(() => {
    if (!isReady || served.current === requests) return;
    served.current = requests;
    print();
  }, [isReady, requests]);
  return () => setRequests(requests + 1);
}

export default function PuzzleSheet(): ReactNode {
  const [level, setLevel] = useState("1");
  const [count, setCount] = useState("6");
  const [seed, setSeed] = useState(randomSeed);
  const [hasKey, setHasKey] = useState(true);
  const names = useMemo(
    () =>
      Array.from({ length: Number(count) }, (_, at) =>
        puzzleAfter({ level: Number(level), seed }, at),
      ),
    [level, count, seed],
  );
  const solveAll = useCallback(
    async (sandbox: Sandbox) => {
      const puzzles: Solved[] = [];
      for (const name of names) puzzles.push(await solved(name, sandbox));
      return { names, puzzles };
    },
    [names],
  );
  const sheet = useSettled(solveAll);
  const isReady = sheet?.names === names;
  const printWhenReady = usePrinting(isReady);
  return (
    <Modal title="A sheet of puzzles" width={860}>
      <div className="row wrap">
        <Choice label="Level" value={level} options={LEVELS} onChange={setLevel} />
        <Choice label="Number of puzzles" value={count} options={COUNTS} onChange={setCount} />
        puzzles from seed
        <TextField
          className="sheet-seed"
          label="First seed"
          value={String(seed)}
          validate={wholeNumberFault(0, LAST_SEED)}
          onCommit={(text) => setSeed(Number(text))}
        />
        <Checkbox checked={hasKey} onChange={setHasKey}>
          With the answer key
        </Checkbox>
        <span className="grow" />
        <button className="button primary" onClick={printWhenReady}>
          Print
        </button>
      </div>
      <div
        className="puzzle-sheet"
        tabIndex={0}
        role="region"
        aria-label="The sheet"
        aria-busy={!isReady}
      >
        {sheet ? <Puzzles puzzles={sheet.puzzles} /> : <p>Running the puzzles…</p>}
        {sheet && hasKey && <AnswerKey puzzles={sheet.puzzles} />}
      </div>
    </Modal>
  );
}
