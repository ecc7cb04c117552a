// The settings of the nodes that make, change and store streams of items.
import { useMemo } from "react";
import type { ReactNode } from "react";
import { changeNode } from "../../../document/flow-edits";
import { kindOf, titleOf } from "../../../nodes";
import type { NodeOf } from "../../../nodes";
import { fileNameFault, selectPattern } from "../../../nodes/files";
import { inlineSignature } from "../../../nodes/inline-body";
import { OBJECT } from "../../../types/expression";
import { sampleValue } from "../../../types/values";
import { BodyEditor } from "../../code/BodyEditor";
import { edit, select, useEditor, useHierarchy } from "../../store/editor";
import { useFiles } from "../../store/files";
import { useProblems } from "../../store/problems";
import { useView } from "../../store/view";
import { LabelledChoice } from "../../ui/choices";
import { Check, Choice, Labelled } from "../../ui/controls";
import { wholeNumberFault } from "../../ui/faults";
import { LabelledTypeSelect } from "../TypeSelect";
import { ValueEditor } from "../ValueEditor";
import { LabelSetting, NumberSetting, PairingSetting, setter, TextSetting, TypeSetting } from "./fields";

export function RangeSettings({ node }: { node: NodeOf<"range"> }): ReactNode {
  return (
    <>
      <NumberSetting node={node} setting="from" label="From" />
      <NumberSetting node={node} setting="to" label="To" />
      <NumberSetting node={node} setting="step" label="Step" fallback={1} />
    </>
  );
}

export function RepeatSettings({ node }: { node: NodeOf<"repeat"> }): ReactNode {
  return (
    <>
      <NumberSetting node={node} setting="count" label="Count" validate={wholeNumberFault(0, 1e9)} />
      <ValueEditor label="item" type={OBJECT} value={node.value} onChange={(value) => setter(node)({ value })} />
    </>
  );
}

export function TokenSettings({ node }: { node: NodeOf<"token"> }): ReactNode {
  const hierarchy = useHierarchy();
  return (
    <>
      <TypeSetting node={node} setting="type" label="Class" allow={(type) => hierarchy.get(type) !== undefined} />
      <p className="muted">Sends the class itself. Wire it to a token factory, whose output then has this type.</p>
    </>
  );
}

export function BodySettings({ node }: { node: NodeOf<"map" | "filter" | "fold" | "script"> }): ReactNode {
  const { definitions, graph } = useEditor((state) => state.compiled);
  const arriving = graph.nodes.get(node.id)?.arriving;
  const body = useMemo(() => kindOf(node).body!(node, arriving ?? []), [node, arriving]);
  const context = useMemo(
    () => ({ signature: inlineSignature(node.id, body, definitions.hierarchy), callables: definitions }),
    [definitions, node.id, body],
  );
  const result = body.returns ?? graph.nodes.get(node.id)?.outputs[0]?.types.join(" & ");
  const all = useProblems();
  const problems = useMemo(
    () => all.filter((each) => each.node === node.id && each.operation === undefined),
    [all, node.id],
  );
  const write = (text: string): void =>
    edit(
      changeNode<"map">(node.id, (draft) => void (draft.body = text)),
      { gesture: `body ${node.id}` },
    );
  return (
    <>
      {node.kind === "script" ? (
        <p className="muted">
          Runs once, as a main method does. Make objects with new, call operations, and print with console.log.
        </p>
      ) : (
        <code translate="no">{`(${body.params.map(({ name, type }) => `${name}: ${type}`).join(", ")}): ${result}`}</code>
      )}
      <BodyEditor
        label={`Body of ${titleOf(node)}`}
        text={node.body}
        context={context}
        problems={problems}
        onChange={write}
      />
      {node.kind === "map" && (
        <TypeSetting node={node} setting="returns" label="Returns" none="What the body returns" />
      )}
      {node.kind === "fold" && (
        <>
          <LabelledTypeSelect
            caption="Total is"
            label="Type of the total"
            value={node.type}
            onChange={(type) => setter(node)({ type, start: sampleValue(type, definitions.hierarchy) ?? null })}
          />
          <Labelled label="Starts as">
            <ValueEditor
              label="Starting total"
              type={node.type}
              value={node.start}
              onChange={(start) => setter(node)({ start })}
            />
          </Labelled>
        </>
      )}
      <LabelSetting node={node} />
    </>
  );
}

export function FileSettings({ node }: { node: NodeOf<"save" | "load" | "data"> }): ReactNode {
  const files = useFiles((state) => state.files);
  return (
    <>
      <TextSetting
        node={node}
        setting="file"
        label="File"
        validate={(draft) => (selectPattern(draft) ? undefined : fileNameFault(draft))}
        suggest={() => [...files.keys(), "@select(*.sav)"]}
      />
      <TypeSetting
        node={node}
        setting="type"
        label={node.kind === "data" ? "Each row is" : "Items are"}
        none={node.kind === "data" ? undefined : "Anything"}
      />
      {node.kind === "data" && (
        <LabelledChoice
          caption="1,234 means"
          label="Decimal mark"
          value={node.decimal ?? ""}
          options={{ "": "Whatever the column shows", ".": "1234", ",": "1.234" }}
          onChange={(decimal) => setter(node)({ decimal: decimal || undefined })}
        />
      )}
      <p className="muted">
        {node.kind === "load" && "What is loaded is checked against the ports that this node feeds. "}
        With @select(*.sav) as the name, it is asked for when the flow runs.
      </p>
      <button className="button link small" onClick={() => useView.setState({ dockTab: "files" })}>
        Show the files
      </button>
    </>
  );
}

export function WalkSettings({ node }: { node: NodeOf<"walk"> }): ReactNode {
  const operations = useEditor((state) => state.playground.operations);
  const set = setter(node);
  return (
    <>
      <Labelled label="Operation">
        <div className="row">
          <Choice
            className="grow"
            label="Operation"
            value={node.operation}
            options={operations.filter(({ params }) => params.length === 1).map(({ name }) => name)}
            onChange={(operation) => set({ operation })}
          />
          <button className="button" onClick={() => select({ operation: node.operation })}>
            Edit it
          </button>
        </div>
      </Labelled>
      <LabelledChoice
        label="Order"
        value={node.order}
        options={{ pre: "Pre-order: a whole before its parts", post: "Post-order: the parts first" }}
        onChange={(order) => set({ order })}
      />
      <Check checked={node.replace} onChange={(replace) => set({ replace: replace || undefined })}>
        Send one copy of the tree, with each part replaced by its result
      </Check>
      <p className="muted">The operation is applied to every part that has its parameter's type.</p>
    </>
  );
}

export function PointerSettings({ node }: { node: NodeOf<"get" | "set"> }): ReactNode {
  const incoming = useEditor((state) => state.compiled.graph.nodes.get(node.id)?.incoming);
  /** The port `value` comes or goes, so its wires are dropped and the others name their port. */
  const setFixed = (isFixed: boolean): void =>
    edit((playground) => ({
      ...changeNode<"set">(node.id, (draft) => void (isFixed ? (draft.value = "") : delete draft.value))(playground),
      wires: playground.wires.flatMap((wire, index) => {
        const port = incoming?.find((each) => each.index === index)?.toPort;
        return port === "value" ? [] : [port === undefined ? wire : { ...wire, to: `${node.id}.in` }];
      }),
    }));
  return (
    <>
      <TextSetting node={node} setting="pointer" label="Pointer" />
      <p className="muted">
        A JSON Pointer, such as /items/0/name. Write ~1 for a slash inside a key, ~0 for a tilde, and - to add to a
        list.
      </p>
      {node.kind === "get" ? (
        <TypeSetting node={node} setting="type" label="Finds" none="What the fields say" />
      ) : (
        <>
          <Check checked={node.value !== undefined} onChange={setFixed}>
            Set a fixed value, in place of one from a port
          </Check>
          {node.value === undefined ? (
            <PairingSetting node={node} fallback="all" />
          ) : (
            <ValueEditor label="Value" type={OBJECT} value={node.value} onChange={(value) => setter(node)({ value })} />
          )}
        </>
      )}
    </>
  );
}
