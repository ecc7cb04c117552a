// A call: its mechanism, and its methods as the latest call judged them.
import { SquareFunction } from "lucide-react";
import type { ReactNode } from "react";
import type { Operation } from "../../mechanisms/operation";
import type { NodeOf } from "../../nodes";
import { select, useEditor } from "../state/editor";
import { LabelledChoice } from "../ui/choices";
import { Section } from "../ui/forms/Section";
import { useChecked } from "../ui/contexts";
import { MechanismChoice } from "./parts/MechanismChoice";
import { MethodRows, methodRowsSize } from "./parts/MethodRows";
import { OperationForm } from "./parts/OperationForm";
import { PairingSetting, setter } from "./parts/settings";
import type { CardProps, KindView } from "./kind-view";

function Control({ node }: { node: NodeOf<"call"> }): ReactNode {
  const operation = useChecked().definitions.operations.get(node.operation);
  return operation && <MechanismChoice operation={operation} />;
}

function Card({ node, step }: CardProps<NodeOf<"call">>): ReactNode {
  return <MethodRows node={node.id} name={node.operation} step={step} />;
}

function JavaMethods({ operation: { methods } }: { operation: Operation }): ReactNode {
  return (
    <Section title="Methods in Java">
      {methods.map(({ label, source }, at) => (
        <button
          key={at}
          className="button link small mono"
          translate="no"
          onClick={() => select(source!)}
        >
          {label}
        </button>
      ))}
    </Section>
  );
}

function Form({ node }: { node: NodeOf<"call"> }): ReactNode {
  const operations = useEditor((state) => state.compiled.definitions.operations);
  const operation = operations.get(node.operation);
  const set = setter(node);
  if (!operation) {
    return (
      <LabelledChoice
        label="Operation"
        value={node.operation}
        options={[...operations.keys()]}
        onChange={(name) => set({ operation: name })}
      />
    );
  }
  return (
    <>
      {operation.javaMechanism ? (
        <JavaMethods operation={operation} />
      ) : (
        <OperationForm operation={operation} node={node.id} />
      )}
      {operation.params.length > 1 && (
        <Section title="This node">
          <PairingSetting node={node} />
        </Section>
      )}
    </>
  );
}

export const callView: KindView<NodeOf<"call">> = {
  icon: SquareFunction,
  heading: { Control, width: 122 },
  namesPorts: true,
  showsArguments: true,
  Card,
  cardSize: (node, { operations }, { runs }) =>
    methodRowsSize(operations.get(node.operation), runs),
  Form,
};
