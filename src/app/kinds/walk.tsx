// A walk: applies an operation to every part of a tree.
import { ListTree } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { select, useEditor } from "../state/editor";
import { LabelledChoice } from "../ui/choices";
import { Checkbox, Choice, Labelled } from "../ui/controls";
import { stacked } from "./parts/card-sizes";
import { setter } from "./parts/settings";
import { MethodRows, methodRowsSize } from "./parts/MethodRows";
import { summaryCard } from "./parts/summary";
import type { CardProps, KindView } from "./kind-view";

const SUMMARY = summaryCard<NodeOf<"walk">>(({ order, replace }) => [
  { text: `${order === "pre" ? "wholes first" : "parts first"}${replace ? ", replacing" : ""}` },
]);

function Card({ node, step }: CardProps<NodeOf<"walk">>): ReactNode {
  return (
    <>
      <MethodRows node={node.id} name={node.operation} step={step} />
      <SUMMARY.Card node={node} step={step} />
    </>
  );
}

function Form({ node }: { node: NodeOf<"walk"> }): ReactNode {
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
        options={{
          pre: "Pre-order: a whole before its parts",
          post: "Post-order: the parts first",
        }}
        onChange={(order) => set({ order })}
      />
      <Checkbox
        checked={node.replace}
        onChange={(replace) => set({ replace: replace || undefined })}
      >
        Send one copy of the tree, with each part replaced by its result
      </Checkbox>
      <p className="muted">The operation is applied to every part that has its parameter's type.</p>
    </>
  );
}

export const walkView: KindView<NodeOf<"walk">> = {
  icon: ListTree,
  Card,
  cardSize: (node, definitions, target) =>
    stacked(
      methodRowsSize(definitions.operations.get(node.operation), target.runs),
      SUMMARY.cardSize(node, definitions, target),
    ),
  Form,
};
