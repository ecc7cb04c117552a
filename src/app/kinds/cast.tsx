// A cast: whether the latest item passed.
import { ScanSearch } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { TypeLabel } from "../ui/pictures/TypeLabels";
import { rowsSize, textWidth } from "./parts/card-sizes";
import { Row } from "./parts/Rows";
import { TypeSetting } from "./parts/settings";
import type { CardProps, KindView } from "./kind-view";

// The numbers that a cast's steps give to its two rows.
const PASSES = 0;
const FAILS = 1;

function Card({ node, step }: CardProps<NodeOf<"cast">>): ReactNode {
  const fired = step?.kind === "row" ? step.row : undefined;
  return (
    <div className="node-rows">
      <Row state={fired === PASSES ? "chosen" : undefined} note={fired === PASSES && "passes"}>
        <TypeLabel type={node.type} />
      </Row>
      <Row state={fired === FAILS ? "failed" : undefined} note={fired === FAILS && "fails"}>
        <span className="muted">anything else</span>
      </Row>
    </div>
  );
}

function Form({ node }: { node: NodeOf<"cast"> }): ReactNode {
  return (
    <>
      <TypeSetting node={node} setting="type" label="Cast to" />
      <p className="muted">
        An item of another type goes to the port “failed”. If that has no wire, the run stops there.
      </p>
    </>
  );
}

export const castView: KindView<NodeOf<"cast">> = {
  icon: ScanSearch,
  Card,
  cardSize: ({ type }) => rowsSize([textWidth(type) + 100, 160]),
  Form,
};
