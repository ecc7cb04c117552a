// Switches an operation's mechanism.
import type { ReactNode } from "react";
import { setMechanism } from "../../../document/operation-edits";
import { MECHANISM_NAMES } from "../../../mechanisms";
import type { Operation } from "../../../mechanisms/operation";
import { edit } from "../../state/editor";
import { Choice } from "../../ui/controls";

export function MechanismChoice({ operation }: { operation: Operation }): ReactNode {
  const { name, mechanism } = operation;
  return (
    <Choice
      className="nodrag"
      label={`Mechanism of ${name}`}
      value={mechanism}
      options={MECHANISM_NAMES}
      onChange={(chosen) => edit(setMechanism(name, chosen))}
    />
  );
}
