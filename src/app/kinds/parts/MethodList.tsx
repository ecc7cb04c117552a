// An operation's methods. The selected one opens, with its types and its body.
import { ArrowDown, ArrowUp, ChevronRight, X } from "lucide-react";
import { useEffect, useMemo, useRef } from "react";
import type { ReactNode } from "react";
import {
  moveMethod,
  removeMethod,
  setBody,
  setMethodResult,
  withFreshStarters,
} from "../../../document/method-edits";
import { changeOperation } from "../../../document/operation-edits";
import { callLabel } from "../../../mechanisms/operation";
import type { Operation } from "../../../mechanisms/operation";
import { resultFault } from "../../../mechanisms/operation-problems";
import { methodSignature } from "../../../mechanisms/typed-bodies";
import { VOID } from "../../../types/expression";
import type { TypeName } from "../../../types/expression";
import type { Hierarchy } from "../../../types/hierarchy";
import type { Place } from "../../../types/problem";
import { atBounds } from "../../../types/type-variables";
import { edit, select, useEditor } from "../../state/editor";
import { addNextMethod } from "../../state/fixing";
import { requestFocus, useIsFocusWanted } from "../../state/focus-requests";
import { useProblems } from "../../state/use-problems";
import { BodyEditor } from "../../ui/code/BodyEditor";
import { AddButton, IconButton } from "../../ui/controls";
import { TypeSelect } from "../../ui/forms/TypeSelect";
import { Signature } from "../../ui/pictures/TypeLabels";
import { ProblemList } from "../../ui/ProblemList";
import { bringIntoView } from "../../ui/bring-into-view";
import { glimpseOf } from "./glimpse";

/** Whether the operation's result has any subtype for a method to return instead. */
function mayNarrow({ returns, typeParams }: Operation, hierarchy: Hierarchy): boolean {
  const type = atBounds(returns, typeParams);
  return (
    returns !== VOID &&
    (type !== returns || hierarchy.runTimeTypes(type).some((each) => each !== type))
  );
}

interface MethodProps {
  operation: Operation;
  /** The index of the method. */
  method: number;
}

/** `scope` is the hierarchy as the method's body sees it. */
function MethodTypes({ operation, method, scope }: MethodProps & { scope: Hierarchy }): ReactNode {
  const { name, params, typeParams } = operation;
  const { on, returns } = operation.methods[method]!;
  const hierarchy = useEditor((state) => state.compiled.definitions.hierarchy);
  function setType(position: number, type: TypeName): void {
    const changed = params.map((param, at) => on[at] ?? param.type).with(position, type);
    edit(
      withFreshStarters(changeOperation(name, (draft) => (draft.methods[method]!.on = changed))),
    );
  }
  return (
    <>
      {params.map((param, position) => (
        <span className="row method-type" key={position}>
          <code translate="no">{param.name}:</code>
          <TypeSelect
            label={`Type of ${param.name} in this method`}
            value={on[position] ?? ""}
            allow={(type) =>
              hierarchy.overlaps(atBounds(type, typeParams), atBounds(param.type, typeParams))
            }
            onChange={(type) => setType(position, type)}
          />
        </span>
      ))}
      {(returns !== undefined || mayNarrow(operation, hierarchy)) && (
        <span className="row method-type">
          <code translate="no">returns</code>
          <TypeSelect
            label="Result of this method"
            value={returns ?? ""}
            none={operation.returns}
            allow={(type) => type !== operation.returns && !resultFault(type, operation, scope)}
            onChange={(type) => edit(setMethodResult(name, method, type || undefined))}
          />
        </span>
      )}
    </>
  );
}

function MethodTools({ operation, method, place }: MethodProps & { place: Place }): ReactNode {
  const { name, methods } = operation;
  const move = (to: number): void =>
    edit(moveMethod(name, method, to), { select: { ...place, method: to } });
  return (
    <span className="row method-tools">
      <IconButton
        icon={ArrowUp}
        className="small"
        label="Move method up"
        disabled={method === 0}
        onClick={() => move(method - 1)}
      />
      <IconButton
        icon={ArrowDown}
        className="small"
        label="Move method down"
        disabled={method === methods.length - 1}
        onClick={() => move(method + 1)}
      />
      <IconButton
        icon={X}
        className="small"
        label="Delete method"
        onClick={() =>
          edit(removeMethod(name, method), { select: { ...place, method: undefined } })
        }
      />
    </span>
  );
}

function OpenMethod({ operation, method, place }: MethodProps & { place: Place }): ReactNode {
  const { name } = operation;
  const { on, body } = operation.methods[method]!;
  const definitions = useEditor((state) => state.compiled.definitions);
  const allProblems = useProblems();
  const problems = useMemo(
    () => allProblems.filter((each) => each.operation === name && each.method === method),
    [allProblems, name, method],
  );
  const context = useMemo(
    () => ({
      signature: methodSignature(operation, method, definitions.hierarchy),
      callables: definitions,
    }),
    [definitions, operation, method],
  );
  const box = useRef<HTMLDivElement>(null);
  // The delay lets the inspector and the editor take their sizes first.
  useEffect(() => {
    const timer = setTimeout(() => bringIntoView(box.current?.parentElement), 80);
    return () => clearTimeout(timer);
  }, []);
  return (
    <div className="stack method-details" ref={box}>
      <div className="row wrap">
        <MethodTypes operation={operation} method={method} scope={context.signature.hierarchy} />
        <MethodTools operation={operation} method={method} place={place} />
      </div>
      <BodyEditor
        label={`Body of ${callLabel(operation, on)}`}
        text={body}
        context={context}
        problems={problems}
        wantsFocus={useIsFocusWanted("body")}
        onFocused={() => requestFocus(undefined)}
        onChange={(text) =>
          edit(setBody(name, method, text), { gesture: `body ${name} ${method}` })
        }
      />
      <ProblemList problems={problems} />
    </div>
  );
}

export function MethodList({
  operation,
  node,
}: {
  operation: Operation;
  node: string | undefined;
}): ReactNode {
  const open = useEditor((state) => state.selection.place.method);
  const place = { node, operation: operation.name };
  return (
    <>
      <ul className="methods">
        {operation.methods.map(({ on, body }, method) => (
          <li key={method} data-open={method === open}>
            <button
              className="method-summary"
              aria-expanded={method === open}
              onClick={() => select({ ...place, method: method === open ? undefined : method })}
            >
              <ChevronRight />
              <Signature on={on} />
              {method !== open && (
                <code translate="no" className="clipped muted grow">
                  {glimpseOf(body)}
                </code>
              )}
            </button>
            {method === open && <OpenMethod operation={operation} method={method} place={place} />}
          </li>
        ))}
      </ul>
      <AddButton
        disabled={operation.params.length === 0 && operation.methods.length > 0}
        onClick={() => addNextMethod(operation)}
      >
        Add method
      </AddButton>
    </>
  );
}
