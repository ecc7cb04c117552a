// A chart's picture. On a card it has a table for screen readers, and in the form its downloads.
import { Download } from "lucide-react";
import { useLayoutEffect, useMemo, useRef } from "react";
import type { ReactNode } from "react";
import { titleOf } from "../../../nodes";
import type { NodeOf } from "../../../nodes";
import type { TappedRow } from "../../../sandbox/trace";
import { messageOf } from "../../../types/wording";
import { download, fileStem } from "../../state/downloads";
import { useEditor } from "../../state/editor";
import { usePlayback } from "../../state/playback";
import { notify, useView } from "../../state/view";
import { cellText, CLASS_COLUMN } from "../../ui/grid/columns";
import { pngOf } from "../../ui/png";
import { themeColour } from "../../ui/theme-colour";
import { chartData } from "./chart-data";
import type { ChartData } from "./chart-data";
import { plot } from "./plotting";
import type { ChartLook } from "./plotting";

const MOST_TABLE_ROWS = 200;
const EXPORTED = { width: 720, height: 440 };
const CAVEAT_HEIGHT = 18;
const NO_ROWS: TappedRow[] = [];

function themedLook(width: number, height: number): ChartLook {
  return { width, height, ink: themeColour("--text"), accent: themeColour("--accent") };
}

/** The rows that reached a chart. While later lines are hidden, none show before the last step. */
function useRows(node: string): TappedRow[] {
  const hidesLater = useView((state) => state.hidesLaterLines);
  return usePlayback(({ run, index }) => {
    const mark = run?.compiled.program.marks.findIndex(
      (each) => each.kind === "point" && each.node === node,
    );
    const isHidden = hidesLater && index < (run?.steps.length ?? 0) - 1;
    return isHidden ? NO_ROWS : (run?.result.tapped.get(mark!) ?? NO_ROWS);
  });
}

async function save(node: NodeOf<"chart">, data: ChartData, form: "SVG" | "PNG"): Promise<void> {
  const drawn = plot(node, data, themedLook(EXPORTED.width, EXPORTED.height));
  const background = document.createElementNS(drawn.namespaceURI, "rect");
  for (const [name, value] of Object.entries({ ...EXPORTED, fill: themeColour("--card") }))
    background.setAttribute(name, String(value));
  drawn.prepend(background);
  const svg = new XMLSerializer().serializeToString(drawn);
  const name = `${fileStem(useEditor.getState().playground)}-chart`;
  if (form === "SVG") download(`${name}.svg`, svg, "image/svg+xml");
  else download(`${name}.png`, await pngOf({ svg, ...EXPORTED }), "image/png");
}

function Downloads({ node, data }: { node: NodeOf<"chart">; data: ChartData }): ReactNode {
  const report = (thrown: unknown): void =>
    notify({ tone: "error", message: `Nothing was downloaded. ${messageOf(thrown)}` });
  return (
    <div className="row">
      {(["SVG", "PNG"] as const).map((form) => (
        <button
          key={form}
          className="button small"
          aria-label={`Download the chart as ${form}`}
          onClick={() => void save(node, data, form).catch(report)}
        >
          <Download /> {form}
        </button>
      ))}
    </div>
  );
}

function ScreenReaderTable({
  node,
  rows,
}: {
  node: NodeOf<"chart">;
  rows: readonly TappedRow[];
}): ReactNode {
  const extent =
    rows.length > MOST_TABLE_ROWS ? `: the first ${MOST_TABLE_ROWS} of ${rows.length} rows` : "";
  const headings = Object.keys(rows[0]!).filter((name) => name !== CLASS_COLUMN);
  return (
    <div className="unseen">
      <table translate="no">
        <caption>{`Data of ${titleOf(node)}${extent}`}</caption>
        <thead>
          <tr>
            {headings.map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_TABLE_ROWS).map((row, at) => (
            <tr key={at}>
              {headings.map((name) => (
                <td key={name}>{cellText(row[name])}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export default function ChartDrawing({
  node: given,
  width,
  height,
  isInForm,
}: {
  node: NodeOf<"chart">;
  width: number;
  height: number;
  isInForm?: boolean;
}): ReactNode {
  // The rows are those of the latest run, which may have had other settings, so those are used.
  const ran = usePlayback(({ run }) => run?.compiled.graph.nodes.get(given.id)?.node);
  const node = ran?.kind === "chart" ? ran : given;
  const rows = useRows(node.id);
  const theme = useView((state) => state.theme);
  const data = useMemo(() => chartData(node, rows), [node, rows]);
  const host = useRef<HTMLDivElement>(null);
  const drawnHeight = height - (data.caveat && !isInForm ? CAVEAT_HEIGHT : 0);
  // `theme` is a dependency because `themedLook` reads its colours from the page.
  useLayoutEffect(
    () => host.current?.replaceChildren(plot(node, data, themedLook(width, drawnHeight))),
    [node, data, width, drawnHeight, theme],
  );
  if (data.points.length === 0) return <p className="muted">Nothing to draw yet.</p>;
  return (
    <>
      <div className="chart-drawing" ref={host} translate="no" aria-hidden />
      {data.caveat && <p className={`muted ${isInForm ? "" : "clipped"}`}>{data.caveat}</p>}
      {isInForm ? (
        <Downloads node={node} data={data} />
      ) : (
        <ScreenReaderTable node={node} rows={rows} />
      )}
    </>
  );
}
