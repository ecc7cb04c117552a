// The searchable list of things to put on the canvas.
import { ChevronRight, Search } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { createPortal } from "react-dom";
import { addEntry, createOperation, createType } from "../../state/palette/adding";
import { matching, OWN_SECTION } from "../../state/palette/entries";
import type { Entry } from "../../state/palette/entries";
import { useOfferedSections } from "../../state/palette/use-sections";
import { AddButton } from "../../ui/controls";
import { startDrag, useDragged } from "./dragging";
import { EntryFace } from "./EntryFace";
import "./palette.css";

function tooltipOf({ element, type }: Entry): string {
  if (!type || type.kind === "class") return element.summary;
  const kind = type.kind === "interface" ? "an interface" : "abstract";
  return `${element.name} is ${kind}: this gives one item of each class below it`;
}

function Entries({ entries }: { entries: readonly Entry[] }): ReactNode {
  return (
    <ul>
      {entries.map((entry, index) => (
        <li key={index}>
          <button
            className="entry"
            style={{ paddingLeft: 8 + Math.min(entry.depth, 4) * 12 }}
            title={tooltipOf(entry)}
            onPointerDown={(event) => startDrag(entry, event)}
            onClick={() => addEntry(entry)}
          >
            <EntryFace entry={entry} />
          </button>
        </li>
      ))}
    </ul>
  );
}

/** The entry that is being dragged. */
export function DragPreview(): ReactNode {
  const { entry, x, y } = useDragged();
  return (
    entry &&
    createPortal(
      <div className="entry ghost" style={{ left: x, top: y }}>
        <EntryFace entry={entry} />
      </div>,
      document.body,
    )
  );
}

export function NewButtons(): ReactNode {
  return (
    <div className="row palette-new">
      <AddButton aria-label="New type" onClick={createType}>
        Type
      </AddButton>
      <AddButton aria-label="New operation" onClick={createOperation}>
        Operation
      </AddButton>
    </div>
  );
}

export function Palette(): ReactNode {
  const sections = useOfferedSections();
  const [query, setQuery] = useState("");
  const found = query.trim() === "" ? undefined : matching(sections, query);
  return (
    <nav className="pane palette" aria-label="Palette">
      <div className="palette-search">
        <Search />
        <input
          type="search"
          aria-label="Search the palette"
          placeholder="Search"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          onKeyDown={({ key }) => key === "Enter" && found?.[0] && addEntry(found[0])}
        />
      </div>
      <div className="fill scrolls palette-list">
        {found && <Entries entries={found} />}
        {found?.length === 0 && <p className="empty message">Nothing matches “{query}”.</p>}
        {!found &&
          sections.map(({ name, entries }) => (
            <details key={name} open>
              <summary className="caption">
                <ChevronRight />
                {name}
              </summary>
              {name === OWN_SECTION && <NewButtons />}
              <Entries entries={entries} />
            </details>
          ))}
      </div>
    </nav>
  );
}
