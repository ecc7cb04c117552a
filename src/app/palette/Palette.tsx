// The searchable list of things to put on the canvas.
import { ChevronRight, Search } from "lucide-react";
import { useMemo, useState } from "react";
import type { ReactNode } from "react";
import { createPortal } from "react-dom";
import { useShownSubflow } from "../canvas/subflows";
import { viewOf } from "../nodes";
import { Picture } from "../pictures/TypeChip";
import { useEditor } from "../store/editor";
import { AddButton } from "../ui/controls";
import { addEntry, createOperation, createType } from "./adding";
import { startDrag, useDragged } from "./dragging";
import { matching, OWN_SECTION, sectionsFor } from "./entries";
import "./palette.css";
import type { Entry, Section } from "./entries";

export function EntryFace({ entry: { element, type } }: { entry: Entry }): ReactNode {
  const { icon: Icon } = viewOf(element);
  return (
    <>
      {type ? <Picture type={type.name} /> : <Icon />}
      <span className="clipped" data-abstract={type !== undefined && type.kind !== "class"}>
        {element.name}
      </span>
    </>
  );
}

function Entries({ entries }: { entries: readonly Entry[] }): ReactNode {
  return (
    <ul>
      {entries.map((entry, index) => (
        <li key={index}>
          <button
            className="entry"
            style={{ paddingLeft: 8 + Math.min(entry.depth, 4) * 12 }}
            title={
              entry.type && entry.type.kind !== "class"
                ? `${entry.element.name} is ${entry.type.kind === "interface" ? "an interface" : "abstract"}: this gives one item of each class below it`
                : entry.element.summary
            }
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

function Ghost(): ReactNode {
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

/** An exercise may offer only some entries. */
export function useSections(isRestricted = true): Section[] {
  const { playground, definitions } = useEditor((state) => state.compiled);
  const inside = useShownSubflow();
  const sections = useMemo(
    () =>
      sectionsFor(
        playground,
        [...definitions.subflows.keys()].filter((name) => name !== inside),
        inside !== undefined,
      ),
    [playground, definitions, inside],
  );
  const offered = isRestricted ? playground.exercise?.palette : undefined;
  return useMemo(() => {
    if (!offered) return sections;
    const kept = sections.map(({ name, entries }) => ({
      name,
      entries: entries.filter(({ element }) => offered.includes(element.name)),
    }));
    return kept.filter(({ name, entries }) => entries.length > 0 || name === OWN_SECTION);
  }, [sections, offered]);
}

export function Palette(): ReactNode {
  const sections = useSections();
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
              {name === OWN_SECTION && (
                <div className="row palette-new">
                  <AddButton aria-label="New type" onClick={createType}>
                    Type
                  </AddButton>
                  <AddButton aria-label="New operation" onClick={createOperation}>
                    Operation
                  </AddButton>
                </div>
              )}
              <Entries entries={entries} />
            </details>
          ))}
      </div>
      <Ghost />
    </nav>
  );
}
