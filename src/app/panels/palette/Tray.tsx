// A row of things to drag, always in sight. It opens into the whole palette.
import { PanelLeftClose, PanelLeftOpen } from "lucide-react";
import type { ReactNode } from "react";
import { viewOf } from "../../kinds";
import { useEditor } from "../../state/editor";
import { addEntry } from "../../state/palette/adding";
import type { Entry, Section } from "../../state/palette/entries";
import { useOfferedSections } from "../../state/palette/use-sections";
import { useView } from "../../state/view";
import { Picture } from "../../ui/pictures/TypeLabels";
import { startDrag } from "./dragging";
import { NewButtons } from "./Palette";
import "./palette.css";

/** The types in the tray while the playground has none of its own. */
const SAMPLES = ["Circle", "Rectangle", "Triangle", "Dog", "Cat", "Duck", "Apple", "Pear"];
/** One type of each kit stays in the tray, however many types the playground has of its own. */
const ONE_PER_KIT = ["Circle", "Dog", "Apple"];
const MOST_TYPES = 8;
/** The most entries in the tray when an exercise restricts the palette. */
const MOST_OFFERED = 10;

function trayEntries(sections: readonly Section[], isRestricted: boolean): Entry[] {
  const all = sections.flatMap(({ entries }) => entries);
  if (isRestricted) return all.slice(0, MOST_OFFERED);
  const named = (names: readonly string[]): Entry[] =>
    names.flatMap((name) => all.find(({ element }) => element.name === name) ?? []);
  const own = sections[0]!.entries
    .filter(({ type }) => type)
    .slice(0, MOST_TYPES - ONE_PER_KIT.length);
  return [
    ...new Set([
      ...own,
      ...named(own.length > 0 ? ONE_PER_KIT : SAMPLES),
      ...named(["Monitor", "Script"]),
    ]),
  ];
}

export function Tray(): ReactNode {
  const sections = useOfferedSections();
  const isRestricted = useEditor(
    (state) => state.compiled.playground.exercise?.palette !== undefined,
  );
  const isOpen = useView((state) => state.isPaletteOpen === true);
  return (
    <div className="row tray" role="group" aria-label="Things to add">
      {!isOpen && (
        <>
          <div className="row tray-entries">
            {trayEntries(sections, isRestricted).map((entry) => {
              const { icon: Icon } = viewOf(entry.element);
              return (
                <button
                  key={entry.element.name}
                  className="tray-entry"
                  aria-label={`Add ${entry.element.name}`}
                  title={`${entry.element.name}: drag it to the canvas, or click`}
                  onPointerDown={(event) => startDrag(entry, event)}
                  onClick={() => addEntry(entry)}
                >
                  {entry.type ? <Picture type={entry.type.name} /> : <Icon />}
                </button>
              );
            })}
          </div>
          <NewButtons />
        </>
      )}
      <button
        className="button small"
        aria-expanded={isOpen}
        onClick={() => useView.setState({ isPaletteOpen: !isOpen })}
      >
        {isOpen ? <PanelLeftClose /> : <PanelLeftOpen />}
        {isOpen ? "Hide the palette" : "More"}
      </button>
    </div>
  );
}
