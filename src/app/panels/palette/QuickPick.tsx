// A searchable list. It offers every command and entry, or only the entries that fit the end of a
// dropped wire.
import { Command } from "cmdk";
import type { LucideIcon } from "lucide-react";
import { useMemo } from "react";
import type { ReactNode } from "react";
import { check } from "../../../compiler/check";
import { addWire } from "../../../document/flow-edits";
import type { Point } from "../../../document/flow-edits";
import type { Playground } from "../../../document/schema";
import { addElement, elementId } from "../../../library/elements";
import { connectionTo } from "../../state/canvas/rewiring";
import { shownSubflow } from "../../state/canvas/shown-subflow";
import { focusNode, reveal } from "../../state/canvas/viewport";
import type { PortEnd } from "../../state/canvas/wiring";
import { edit, useEditor } from "../../state/editor";
import { sizeOf } from "../../state/layout/measure";
import { addEntry } from "../../state/palette/adding";
import { matchScore } from "../../state/palette/entries";
import type { Entry } from "../../state/palette/entries";
import { fitsAt } from "../../state/palette/fitting";
import { HEADING_MIDDLE } from "../../state/palette/quick-add";
import { useOfferedSections } from "../../state/palette/use-sections";
import { showDialog } from "../../state/view";
import { Modal } from "../../ui/Modal";
import { EntryFace } from "./EntryFace";
import "./palette.css";

/** Adds a node so that its port lies where the wire was dropped, and connects the two. */
function addAtWire({ element }: Entry, end: PortEnd, at: Point): void {
  const { playground } = useEditor.getState();
  const id = elementId(element, playground);
  const addedAt = (position: Point): Playground =>
    addElement(element, id, position, shownSubflow())(playground);
  // The node's ports and size are known only once it has been checked in the playground.
  const checked = check(addedAt(at));
  const { wire } = connectionTo(checked, end, id);
  const { width } = sizeOf(checked.graph.nodes.get(id)!, checked.definitions);
  const left = end.side === "input" ? at.x - width : at.x;
  const added = addedAt({ x: Math.round(left), y: Math.round(at.y - HEADING_MIDDLE) });
  edit(() => (wire ? addWire(wire)(added) : added), { select: { node: id } });
  reveal(id);
}

export interface PickedCommand {
  label: string;
  icon: LucideIcon;
  shortcut: string | undefined;
  perform(): void;
}

interface Props {
  wire: { end: PortEnd; at: Point } | undefined;
  commands: readonly PickedCommand[];
}

export default function QuickPick({ wire, commands }: Props): ReactNode {
  const sections = useOfferedSections();
  const entries = useMemo(() => {
    const all = sections.flatMap((section) => section.entries);
    return wire
      ? all.filter(({ element }) => fitsAt(wire.end, element, useEditor.getState().compiled))
      : all;
  }, [sections, wire]);
  const closing = (perform: () => void) => (): void => {
    showDialog(undefined);
    perform();
  };
  const add = (entry: Entry): void => {
    if (wire) addAtWire(entry, wire.end, wire.at);
    else addEntry(entry);
    const [id] = useEditor.getState().selection.nodes;
    if (id !== undefined) focusNode(id);
  };
  return (
    <Modal title={wire ? "Add a node that fits this wire" : "Commands"} width={540}>
      <Command label={wire ? "Nodes that fit" : "Commands"} filter={matchScore} className="stack">
        <Command.Input className="control" placeholder="Type to search" />
        <Command.List className="quick-list" tabIndex={0}>
          <Command.Empty className="empty">Nothing matches.</Command.Empty>
          {(wire ? [] : commands).map(({ label, icon: Icon, shortcut, perform }) => (
            <Command.Item
              key={label}
              className="menu-item"
              value={label}
              onSelect={closing(perform)}
            >
              <Icon /> {label} {shortcut && <kbd translate="no">{shortcut}</kbd>}
            </Command.Item>
          ))}
          {entries.map((entry, at) => (
            <Command.Item
              key={at}
              className="menu-item"
              value={entry.element.name}
              keywords={[entry.element.summary]}
              onSelect={closing(() => add(entry))}
            >
              <EntryFace entry={entry} />
              <span className="muted clipped grow quick-summary">{entry.element.summary}</span>
            </Command.Item>
          ))}
        </Command.List>
      </Command>
    </Modal>
  );
}
