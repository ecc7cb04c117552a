// A source: a list of items.
import { PackageOpen } from "lucide-react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { isBuiltIn, NULL, OBJECT } from "../../types/expression";
import { runTimeTypeOf, valueFault } from "../../types/values";
import { select } from "../state/editor";
import { Labelled } from "../ui/controls";
import { Section } from "../ui/forms/Section";
import { ListEditor } from "../ui/forms/ValueEditor";
import { useHierarchy } from "../ui/contexts";
import { TypeLabel } from "../ui/pictures/TypeLabels";
import { MOST_ROWS, rowsSize, textWidth } from "./parts/card-sizes";
import { Row, Rows } from "./parts/Rows";
import { LabelSetting, setter, TypeSetting } from "./parts/settings";
import { valueSummary } from "./parts/value-summary";
import type { CardProps, KindView } from "./kind-view";

/** The form looks at only this many items, to stay quick on a long list. */
const SAMPLE_SIZE = 50;

function Card({ node }: CardProps<NodeOf<"source">>): ReactNode {
  const hierarchy = useHierarchy();
  return (
    <Rows count={node.items.length} empty="No items">
      {(row) => {
        const item = node.items[row]!;
        const [main, detail] = valueSummary(item, hierarchy);
        return (
          <Row key={row} place={{ node: node.id, row }}>
            <TypeLabel type={runTimeTypeOf(item)}>{main}</TypeLabel>
            <span className="detail clipped" translate="no">
              {detail}
            </span>
          </Row>
        );
      }}
    </Rows>
  );
}

function Form({ node }: { node: NodeOf<"source"> }): ReactNode {
  const hierarchy = useHierarchy();
  const set = setter(node);
  const sample = node.items.slice(0, SAMPLE_SIZE);
  const classes = [...new Set(sample.map(runTimeTypeOf))].filter((type) => !isBuiltIn(type));
  const holdsAll = (type: string): boolean =>
    sample.every((item) =>
      item === null ? hierarchy.fits(NULL, type) : !valueFault(item, type, hierarchy, ""),
    );
  return (
    <>
      <Section title="Items">
        <ListEditor
          label="item"
          type={node.type ?? OBJECT}
          value={node.items}
          onChange={(items) => set({ items })}
        />
      </Section>
      <TypeSetting
        node={node}
        setting="type"
        label="Static type"
        none="The nearest common supertype"
        allow={holdsAll}
      />
      <LabelSetting node={node} />
      {classes.length > 0 && (
        <Labelled label="Edit a type">
          <div className="row wrap">
            {classes.map((type) => (
              <button key={type} className="button" onClick={() => select({ type })}>
                <TypeLabel type={type} />
              </button>
            ))}
          </div>
        </Labelled>
      )}
    </>
  );
}

export const sourceView: KindView<NodeOf<"source">> = {
  icon: PackageOpen,
  Card,
  cardSize: ({ items }, { hierarchy }) =>
    rowsSize(
      items
        .slice(0, MOST_ROWS + 1)
        .map((item) => Math.min(210, textWidth(valueSummary(item, hierarchy).join(" ")) + 58)),
    ),
  Form,
};
