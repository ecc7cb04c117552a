// How a node kind looks: its card on the canvas, that card's size, and its form in the inspector.
import type { LucideIcon } from "lucide-react";
import type { FunctionComponent } from "react";
import type { GraphNode } from "../../compiler/graph";
import type { Definitions } from "../../nodes/kind";
import type { Step } from "../../replay/steps";
import type { Size } from "../state/layout/measure";

export interface CardProps<N> {
  node: N;
  /** The last thing that has happened at this node. */
  step: Step | undefined;
}

export interface KindView<N> {
  icon: LucideIcon;
  /** A control at the right of the heading, and the width that it takes. */
  heading?: { Control: FunctionComponent<{ node: N }>; width: number };
  /** The node's ports have rows of their own, even when there is just one on each side. */
  namesPorts?: boolean;
  /** The input ports are parameters: each states its type, and has room for its argument's. */
  showsArguments?: boolean;
  /** The node's `row` steps number its output ports, so each port shows how often it is taken. */
  rowsArePorts?: boolean;
  /** The node works on rows of data. The inspector puts follow-ups first, and draws no trees. */
  holdsRows?: boolean;
  /** What is under the heading and the ports. */
  Card: FunctionComponent<CardProps<N>>;
  /** The size of `Card`, which the layout needs before anything is on screen. */
  cardSize(node: N, definitions: Definitions, target: GraphNode): Size;
  Form: FunctionComponent<{ node: N }>;
}
