// The editor for the body of a map, a filter, a fold or a script.
import { useMemo } from "react";
import type { ReactNode } from "react";
import { changeNode } from "../../../document/flow-edits";
import { kindOf, titleOf } from "../../../nodes";
import type { NodeOf } from "../../../nodes";
import { inlineSignature } from "../../../nodes/inline-body";
import { edit, useEditor } from "../../state/editor";
import { useProblems } from "../../state/use-problems";
import { BodyEditor } from "../../ui/code/BodyEditor";

export function NodeBody({
  node,
}: {
  node: NodeOf<"map" | "filter" | "fold" | "script">;
}): ReactNode {
  const { definitions, graph } = useEditor((state) => state.compiled);
  const arriving = graph.nodes.get(node.id)?.arriving;
  const body = useMemo(() => kindOf(node).body!(node, arriving ?? []), [node, arriving]);
  const context = useMemo(
    () => ({
      signature: inlineSignature(node.id, body, definitions.hierarchy),
      callables: definitions,
    }),
    [definitions, node.id, body],
  );
  const params = body.params.map(({ name, type }) => `${name}: ${type}`).join(", ");
  const result = body.returns ?? graph.nodes.get(node.id)?.outputs[0]?.types.join(" & ");
  const allProblems = useProblems();
  const problems = useMemo(
    () => allProblems.filter((each) => each.node === node.id && each.operation === undefined),
    [allProblems, node.id],
  );
  const write = (text: string): void =>
    edit(
      changeNode<"map">(node.id, (draft) => void (draft.body = text)),
      { gesture: `body ${node.id}` },
    );
  return (
    <>
      {body.params.length > 0 && <code translate="no">{`(${params}): ${result}`}</code>}
      <BodyEditor
        label={`Body of ${titleOf(node)}`}
        text={node.body}
        context={context}
        problems={problems}
        onChange={write}
      />
    </>
  );
}
