// The built-in lessons and exercises, in the order in which they are best taken.
import { CircleCheck } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import catalog from "../../../library/catalog.json";
import { LEVELS, randomSeed } from "../../../library/practice/slugs";
import { openAddress } from "../../state/opening";
import { openPuzzle } from "../../state/teaching/moves";
import { forgetProgress, useProgress } from "../../state/teaching/progress";
import { showDialog } from "../../state/view";
import { Modal } from "../../ui/Modal";
import { Picture } from "../../ui/pictures/TypeLabels";
import "./teaching.css";

function Practice(): ReactNode {
  return (
    <section className="row wrap practice">
      <h3 className="caption">Practice</h3>
      <span className="muted grow">What does this Java print? There is always another puzzle.</span>
      {Object.entries(LEVELS).map(([level, name]) => (
        <button
          key={level}
          className="button small"
          onClick={() => openPuzzle({ level: Number(level), seed: randomSeed() })}
        >
          {name}
        </button>
      ))}
      <button className="button small" onClick={() => showDialog({ kind: "sheet" })}>
        Print a sheet…
      </button>
    </section>
  );
}

function LessonCard({
  entry,
  isDone,
}: {
  entry: (typeof catalog)[number];
  isDone: boolean;
}): ReactNode {
  return (
    <button className="lesson-card" onClick={() => void openAddress(`#lesson=${entry.slug}`)}>
      <span className="lesson-pictures">
        {entry.pictures.map((type) => (
          <Picture key={type} type={type} />
        ))}
      </span>
      <span className="grow">
        <strong>
          {catalog.indexOf(entry) + 1}. {entry.title}
        </strong>
        <span className="muted">{entry.summary}</span>
      </span>
      {isDone && <CircleCheck aria-label="done" />}
    </button>
  );
}

export default function Gallery(): ReactNode {
  const done = useProgress((state) => state.done);
  const [query, setQuery] = useState("");
  const words = query.toLowerCase().split(/\s+/);
  const found = catalog.filter((entry) =>
    words.every((word) => Object.values(entry).join(" ").toLowerCase().includes(word)),
  );
  // Progress is kept by title, and a few titles have changed.
  const isDone = ({ title, formerly = title }: { title: string; formerly?: string }): boolean =>
    done.has(title) || done.has(formerly);
  const doneCount = catalog.filter(isDone).length;
  return (
    <Modal title="Lessons and exercises" width={1040}>
      <div className="row">
        <input
          className="control grow"
          type="search"
          aria-label="Search the lessons"
          placeholder="Search, such as “instanceof” or “visitor”"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        <span className="muted">
          {doneCount} of {catalog.length} done
        </span>
        {doneCount > 0 && (
          <button className="button small" onClick={forgetProgress}>
            Start over
          </button>
        )}
      </div>
      <div className="stack gallery">
        {query === "" && <Practice />}
        {[...new Set(found.map(({ group }) => group))].map((group) => (
          <section className="stack" key={group}>
            <h3 className="caption">{group}</h3>
            <ul>
              {found
                .filter((entry) => entry.group === group)
                .map((entry) => (
                  <li key={entry.slug}>
                    <LessonCard entry={entry} isDone={isDone(entry)} />
                  </li>
                ))}
            </ul>
          </section>
        ))}
        {found.length === 0 && <p className="empty message">No lesson matches “{query}”.</p>}
      </div>
    </Modal>
  );
}
