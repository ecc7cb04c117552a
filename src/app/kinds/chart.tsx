// A chart: drawn on its card, and larger in its form.
import { ChartColumn } from "lucide-react";
import { lazy, Suspense } from "react";
import type { ReactNode } from "react";
import type { NodeOf } from "../../nodes";
import { holdsCell, holdsNumber } from "../../nodes/data/paths";
import { Choice, Labelled } from "../ui/controls";
import { FieldChoice, useFieldsAt } from "./parts/FieldChoice";
import { LabelSetting, setter } from "./parts/settings";
import type { CardProps, KindView } from "./kind-view";

const ChartDrawing = lazy(() => import("./parts/ChartDrawing"));

const CHART_KINDS = { bar: "Bars", line: "Line", dot: "Dots", histogram: "Histogram" };
const CARD = { width: 320, height: 200 };

function Card({ node }: CardProps<NodeOf<"chart">>): ReactNode {
  return (
    <div className="chart-card">
      <Suspense children={<ChartDrawing node={node} {...CARD} />} />
    </div>
  );
}

function Form({ node }: { node: NodeOf<"chart"> }): ReactNode {
  const cells = useFieldsAt(node.id).filter(holdsCell);
  const numbers = cells.filter(holdsNumber);
  const set = setter(node);
  const isBinned = node.mark === "histogram";
  /** The first of these paths that holds numbers, or else the last field that does. */
  const numberField = (...preferred: (string | undefined)[]): string =>
    preferred.find((each) => numbers.some(({ path }) => path === each)) ??
    numbers.at(-1)?.path ??
    "";
  const setMark = (mark: typeof node.mark): void =>
    set(
      mark === "histogram"
        ? { mark, x: numberField(node.x, node.y), y: undefined, color: undefined }
        : { mark, y: numberField(node.y) },
    );
  return (
    <>
      <div className="row setting-row">
        <Choice label="Kind of chart" value={node.mark} options={CHART_KINDS} onChange={setMark} />
        of
        {!isBinned && (
          <FieldChoice
            label="Values"
            fields={numbers}
            value={node.y}
            onChange={(y) => set({ y })}
          />
        )}
        {!isBinned && "by"}
        <FieldChoice
          label={isBinned ? "Values" : "Along the axis"}
          fields={isBinned ? numbers : cells}
          value={node.x}
          onChange={(x) => set({ x })}
        />
      </div>
      <Suspense children={<ChartDrawing node={node} width={480} height={250} isInForm />} />
      {!isBinned && (
        <Labelled label="Colour by">
          <FieldChoice
            label="Colour by"
            fields={cells}
            none="Nothing"
            value={node.color}
            onChange={(color) => set({ color })}
          />
        </Labelled>
      )}
      <LabelSetting node={node} />
    </>
  );
}

export const chartView: KindView<NodeOf<"chart">> = {
  icon: ChartColumn,
  Card,
  cardSize: () => ({ width: CARD.width + 14, height: CARD.height + 9 }),
  Form,
};
