// What the simpler node kinds say about themselves on the canvas, a line at a time.
import type { FlowNode } from "../../nodes";
import type { Hierarchy } from "../../types/hierarchy";
import { runTimeTypeOf } from "../../types/values";
import { shortened } from "../../types/wording";
import { valueSummary } from "./value-summary";

export interface SummaryLine {
  text: string;
  /** Shown with its picture, before the text. */
  type?: string;
  isCode?: boolean;
}

const codeLine = (text: string): SummaryLine => ({
  text: shortened(text.replace(/^\s*return\s+|;\s*$/g, "").replace(/\s+/g, " "), 60),
  isCode: true,
});

const SCRIPT_LINES = 4;

/** A script's first lines, for its card. */
export function scriptLines(body: string): string[] {
  const lines = body.split("\n").flatMap((line) => line.trim() || []);
  const shown = lines.length > SCRIPT_LINES ? [...lines.slice(0, SCRIPT_LINES - 1), "…"] : lines;
  return shown.length === 0 ? [""] : shown.map((line) => shortened(line, 80));
}

export function summaryLines(node: FlowNode, hierarchy: Hierarchy): SummaryLine[] {
  switch (node.kind) {
    case "range":
      return [
        {
          text: `${node.from} to ${node.to.toLocaleString("en")}${node.step === undefined || node.step === 1 ? "" : ` by ${node.step}`}`,
        },
      ];
    case "repeat":
      return [
        {
          type: runTimeTypeOf(node.value),
          text: `${valueSummary(node.value, hierarchy)[0]} × ${node.count.toLocaleString("en")}`,
        },
      ];
    case "token":
    case "input":
    case "output":
      return [{ type: node.type, text: node.type }];
    case "save":
    case "load":
    case "data":
      return [{ text: node.file, isCode: true }];
    case "map":
    case "filter":
    case "fold":
      return [codeLine(node.body)];
    case "get":
    case "set":
      return [{ text: node.pointer || '"" (the whole item)', isCode: true }];
    case "bus":
      return [{ text: node.delivery === "first" ? "to the first who listens" : "to all who listen" }];
    case "walk":
      return [{ text: `${node.order === "pre" ? "wholes first" : "parts first"}${node.replace ? ", replacing" : ""}` }];
    default:
      return [];
  }
}
