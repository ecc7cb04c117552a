// One searchable list for two jobs: the command palette, and adding a node that fits the end of a dropped wire.
import { Command } from "cmdk";
import { useMemo } from "react";
import type { ReactNode } from "react";
import { check } from "../../compiler/check";
import { addWire } from "../../document/flow-edits";
import type { Point } from "../../document/flow-edits";
import type { Playground } from "../../document/schema";
import { addElement, elementId } from "../../library/elements";
import { connectionTo } from "../canvas/splicing";
import { shownSubflow } from "../canvas/subflows";
import { focusNode, reveal } from "../canvas/viewport";
import type { PortEnd } from "../canvas/wiring";
import { commandOf, COMMANDS } from "../header/commands";
import type { CommandId } from "../header/commands";
import { shortcutLabel } from "../header/shortcuts";
import { sizeOf } from "../nodes/sizes";
import { edit, useEditor } from "../store/editor";
import { showDialog } from "../store/view";
import { Modal } from "../ui/Modal";
import { addEntry } from "./adding";
import { matchScore } from "./entries";
import type { Entry } from "./entries";
import { EntryFace } from "./EntryFace";
import { fitsAt } from "./fitting";
import "./palette.css";
import { HEADING_MIDDLE } from "./quick-add";
import { useOfferedSections } from "./use-sections";

function addAtWire({ element }: Entry, end: PortEnd, at: Point): void {
  const { playground } = useEditor.getState();
  const id = elementId(element, playground);
  const addedAt = (position: Point): Playground => addElement(element, id, position, shownSubflow())(playground);
  const trial = check(addedAt(at));
  const { wire } = connectionTo(trial, end, id);
  const left = end.side === "input" ? at.x - sizeOf(trial.graph.nodes.get(id)!, trial.definitions).width : at.x;
  const added = addedAt({ x: Math.round(left), y: Math.round(at.y - HEADING_MIDDLE) });
  edit(() => (wire ? addWire(wire)(added) : added), { select: { node: id } });
  reveal(id);
}

export default function QuickPick({ wire }: { wire?: { end: PortEnd; at: Point } }): ReactNode {
  const sections = useOfferedSections();
  const entries = useMemo(() => {
    const all = sections.flatMap((section) => section.entries);
    return wire ? all.filter(({ element }) => fitsAt(wire.end, element, useEditor.getState().compiled)) : all;
  }, [sections, wire]);
  const commands = wire
    ? []
    : (Object.keys(COMMANDS) as CommandId[]).filter((id) => commandOf(id).isEnabled?.(useEditor.getState()) ?? true);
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
          {commands.map((id) => {
            const { label, icon: Icon, keys, perform } = commandOf(id);
            return (
              <Command.Item key={id} className="menu-item" value={label} onSelect={closing(perform)}>
                <Icon /> {label} {keys?.[0] && <kbd translate="no">{shortcutLabel(keys[0])}</kbd>}
              </Command.Item>
            );
          })}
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
