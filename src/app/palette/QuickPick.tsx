// One searchable list for two jobs: the command palette, and adding a node that fits the end of a dropped wire.
import { Command } from "cmdk";
import { useMemo } from "react";
import type { ReactNode } from "react";
import { check } from "../../compiler/check";
import { addWire } from "../../document/flow-edits";
import type { Point } from "../../document/flow-edits";
import { addElement, elementId } from "../../library/elements";
import { connectionTo } from "../canvas/splicing";
import { shownSubflow } from "../canvas/subflows";
import { focusNode, reveal } from "../canvas/viewport";
import type { PortEnd } from "../canvas/wiring";
import { COMMANDS, commandOf } from "../header/commands";
import type { CommandId } from "../header/commands";
import { shortcutLabel } from "../header/shortcuts";
import { sizeOf } from "../nodes/sizes";
import { edit, useEditor } from "../store/editor";
import { showDialog } from "../store/view";
import { Modal } from "../ui/Modal";
import { addEntry } from "./adding";
import type { Entry } from "./entries";
import { EntryFace, useSections } from "./Palette";
import { HEADING_MIDDLE } from "./quick-add";
import { fitsAt } from "./fitting";

function addAtWire({ element }: Entry, end: PortEnd, at: Point): void {
  const { playground } = useEditor.getState();
  const id = elementId(element, playground);
  const trial = check(addElement(element, id, at, shownSubflow())(playground));
  const { wire } = connectionTo(trial, end, id);
  const left = end.side === "input" ? at.x - sizeOf(trial.graph.nodes.get(id)!, trial.definitions).width : at.x;
  const added = addElement(
    element,
    id,
    { x: Math.round(left), y: Math.round(at.y - HEADING_MIDDLE) },
    shownSubflow(),
  )(playground);
  edit(() => (wire ? addWire(wire)(added) : added), { select: { node: id } });
  reveal(id);
}

/** A match at the start of the name beats one inside it, which beats one in the summary. */
function score(value: string, search: string, keywords: string[] = []): number {
  const [name, wanted] = [value.toLowerCase(), search.trim().toLowerCase()];
  return name === wanted
    ? 1
    : name.startsWith(wanted)
      ? 0.8
      : name.includes(wanted)
        ? 0.5
        : keywords.join().toLowerCase().includes(wanted)
          ? 0.2
          : 0;
}

export default function QuickPick({ wire }: { wire?: { end: PortEnd; at: Point } }): ReactNode {
  const sections = useSections();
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
      <Command label={wire ? "Nodes that fit" : "Commands"} filter={score} className="stack">
        <Command.Input className="control" placeholder="Type to search" />
        <Command.List className="quick-list" tabIndex={0}>
          <Command.Empty className="empty">Nothing matches.</Command.Empty>
          {commands.map((id) => {
            const { label, icon: Icon, keys, perform } = commandOf(id);
            return (
              <Command.Item key={id} className="menu-item" value={label} onSelect={closing(perform)}>
                <Icon /> {label} {keys?.[0] && <kbd>{shortcutLabel(keys[0])}</kbd>}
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
