// How a node kind looks: on the canvas and in the inspector.
import type { LucideIcon } from "lucide-react";
import type { ComponentType } from "react";
import type { Step } from "../playback/steps";

export interface BodyProps<N> {
  node: N;
  /** The last thing that has happened at this node. */
  step: Step | undefined;
}

export interface NodeView<N> {
  icon: LucideIcon;
  /** A control at the right of the heading. */
  Heading?: ComponentType<{ node: N }>;
  /** The rows that it reports are its output ports, in order, so each port shows how often it was taken. */
  rowsArePorts?: boolean;
  Body: ComponentType<BodyProps<N>>;
}
