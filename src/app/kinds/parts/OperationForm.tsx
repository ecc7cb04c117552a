// Edits an operation: its name, mechanism, methods and signature.
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { changeOperationTypeParam } from "../../../document/generic-edits";
import { withFreshStarters } from "../../../document/method-edits";
import {
  addParam,
  changeOperation,
  removeParam,
  renameParam,
  setParamType,
  setReturns,
} from "../../../document/operation-edits";
import type { Edit } from "../../../document/schema";
import { mechanismOf, traitsOf } from "../../../mechanisms";
import type { Operation } from "../../../mechanisms/operation";
import { OBJECT } from "../../../types/expression";
import { firstFree } from "../../../types/identifiers";
import { LIMITS } from "../../../types/limits";
import { carryOut, faultOf, planOperation } from "../../state/declaring";
import { edit, select, useEditor } from "../../state/editor";
import { requestFocus, useFocusOnRequest } from "../../state/focus-requests";
import { AddButton, IconButton, TextField } from "../../ui/controls";
import { freeNameFault } from "../../ui/faults";
import { Section } from "../../ui/forms/Section";
import { GenericsChoice, TypeParams } from "../../ui/forms/TypeParams";
import { LabelledTypeSelect, TypeSelect, TypeVariables } from "../../ui/forms/TypeSelect";
import { MechanismChoice } from "./MechanismChoice";
import { MethodList } from "./MethodList";
import { VisitorOptions } from "./VisitorOptions";

/** Bodies that the user has not yet changed are written anew for the new signature. */
function editSignature(change: Edit): void {
  edit(withFreshStarters(change));
}

interface ParameterProps {
  operation: string;
  name: string;
  position: number;
  isTaken(name: string): boolean;
}

function ParameterName({ operation, name, position, isTaken }: ParameterProps): ReactNode {
  return (
    <TextField
      inputRef={useFocusOnRequest(`parameter ${position}`)}
      className="grow"
      controlClass="mono"
      label={`Name of parameter ${position + 1}`}
      value={name}
      validate={freeNameFault("parameter", isTaken)}
      onCommit={(to) => edit(renameParam(operation, name, to))}
    />
  );
}

function NameAndMechanism({ operation }: { operation: Operation }): ReactNode {
  const { name } = operation;
  const { summary, asIn } = mechanismOf(operation);
  const isNew = /^newOperation\d*$/.test(name);
  function rename(text: string): void {
    carryOut(planOperation(text, operation));
    if (!isNew || !text.includes("(") || operation.methods.length === 0) return;
    // A whole signature was typed for a new operation, so its body is what comes next.
    select({ ...useEditor.getState().selection.place, method: 0 });
    requestFocus("body");
  }
  return (
    <>
      <div className="row top">
        <TextField
          className="grow name-field"
          controlClass="mono"
          label="Operation name"
          value={name}
          inputRef={useFocusOnRequest("name")}
          isUnfinished={(draft) => /[\s(]/.test(draft)}
          validate={(draft) => faultOf(planOperation(draft, operation))}
          onCommit={rename}
        />
        <MechanismChoice operation={operation} />
      </div>
      <p className="muted">
        {isNew ? (
          <>
            Type a name, or all of it: <code translate="no">toll(v: Vehicle): number</code>
          </>
        ) : (
          `${summary} (as in ${asIn}).`
        )}
      </p>
    </>
  );
}

function ParametersSection({ operation }: { operation: Operation }): ReactNode {
  const playground = useEditor((state) => state.playground);
  const { name, params } = operation;
  const isTaken = (draft: string): boolean =>
    [...params, ...playground.types, ...playground.operations].some((each) => each.name === draft);
  function addParameter(): void {
    const type = params.at(-1)?.type ?? OBJECT;
    editSignature(addParam(name, { name: firstFree("other", isTaken), type }));
    requestFocus(`parameter ${params.length}`);
  }
  return (
    <Section title="Parameters">
      {params.map((param, position) => (
        <div className="row top" key={position}>
          <ParameterName operation={name} name={param.name} position={position} isTaken={isTaken} />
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
      {params.length < LIMITS.params && <AddButton onClick={addParameter}>Add parameter</AddButton>}
      <LabelledTypeSelect
        label="Returns"
        value={operation.returns}
        offersVoid
        onChange={(type) => editSignature(setReturns(name, type))}
      />
    </Section>
  );
}

export function OperationForm({
  operation,
  node,
}: {
  operation: Operation;
  node?: string;
}): ReactNode {
  const { name } = operation;
  return (
    <TypeVariables value={operation.typeParams}>
      <NameAndMechanism operation={operation} />
      <Section title="Methods">
        <MethodList operation={operation} node={node} />
      </Section>
      <ParametersSection operation={operation} />
      {traitsOf(operation).hops && <VisitorOptions operation={operation} />}
      <Section title="Generics">
        <TypeParams
          params={operation.typeParams ?? []}
          hasVariance={false}
          onChange={(before, after) => edit(changeOperationTypeParam(name, before, after))}
        />
        <GenericsChoice
          value={operation.generics}
          onChange={(generics) =>
            edit(changeOperation(name, (draft) => (draft.generics = generics)))
          }
        />
      </Section>
    </TypeVariables>
  );
}
