// Edits an operation: its name, mechanism, methods and signature.
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { changeOperationTypeParam } from "../../document/generic-edits";
import { withFreshStarters } from "../../document/method-edits";
import {
  addParam,
  changeOperation,
  removeParam,
  renameOperation,
  renameParam,
  setParamType,
  setReturns,
} from "../../document/operation-edits";
import type { Edit } from "../../document/schema";
import { newNameFault } from "../../document/type-edits";
import { mechanismOf } from "../../mechanisms";
import type { Operation } from "../../mechanisms/operation";
import { OBJECT } from "../../types/expression";
import { firstFree } from "../../types/identifiers";
import { LIMITS } from "../../types/limits";
import { MechanismChoice } from "../nodes/CallView";
import { edit, typesArrivingAt, useEditor } from "../store/editor";
import { AddButton, IconButton, TextField } from "../ui/controls";
import { freeNameFault } from "../ui/faults";
import { MethodList } from "./MethodList";
import { Section } from "./Section";
import { GenericsChoice, TypeParams } from "./TypeParams";
import { LabelledTypeSelect, TypeSelect, TypeVariables } from "./TypeSelect";
import { VisitorOptions } from "./VisitorOptions";

function editSignature(change: Edit): void {
  edit(withFreshStarters(change));
}

export function OperationInspector({ operation, node }: { operation: Operation; node?: string }): ReactNode {
  const playground = useEditor((state) => state.playground);
  const { name, params } = operation;
  const { summary, asIn } = mechanismOf(operation);
  const isTaken = (draft: string): boolean =>
    [...params, ...playground.types, ...playground.operations].some((each) => each.name === draft);
  const rename = (to: string): void =>
    edit(withFreshStarters(renameOperation(name, to, typesArrivingAt)), {
      select: { ...useEditor.getState().selection.place, operation: to },
    });
  return (
    <TypeVariables value={operation.typeParams}>
      <div className="row top">
        <TextField
          className="grow name-field"
          controlClass="mono"
          label="Operation name"
          value={name}
          validate={(draft) => newNameFault(playground, draft, "operation")}
          onCommit={rename}
        />
        <MechanismChoice operation={operation} />
      </div>
      <p className="muted">
        {summary} (as in {asIn}).
      </p>
      <Section title="Methods">
        <MethodList operation={operation} node={node} />
      </Section>
      <Section title="Parameters">
        {params.map((param, position) => (
          <div className="row top" key={position}>
            <TextField
              className="grow"
              controlClass="mono"
              label={`Name of parameter ${position + 1}`}
              value={param.name}
              validate={freeNameFault("parameter", isTaken)}
              onCommit={(to) => edit(renameParam(name, param.name, to))}
            />
            <TypeSelect
              label={`Type of parameter ${position + 1}`}
              value={param.type}
              onChange={(type) => editSignature(setParamType(name, position, type))}
            />
            <IconButton
              icon={X}
              label={`Remove parameter ${param.name}`}
              onClick={() => editSignature(removeParam(name, param.name))}
            />
          </div>
        ))}
        {params.length < LIMITS.params && (
          <AddButton
            onClick={() =>
              editSignature(addParam(name, { name: firstFree("other", isTaken), type: params.at(-1)?.type ?? OBJECT }))
            }
          >
            Add parameter
          </AddButton>
        )}
        <LabelledTypeSelect
          label="Returns"
          value={operation.returns}
          offersVoid
          onChange={(type) => editSignature(setReturns(name, type))}
        />
      </Section>
      {operation.mechanism === "visitor" && <VisitorOptions operation={operation} />}
      <Section title="Generics">
        <TypeParams
          params={operation.typeParams ?? []}
          hasVariance={false}
          onChange={(before, after) => edit(changeOperationTypeParam(name, before, after))}
        />
        <GenericsChoice
          value={operation.generics}
          onChange={(generics) => edit(changeOperation(name, (draft) => (draft.generics = generics)))}
        />
      </Section>
    </TypeVariables>
  );
}
