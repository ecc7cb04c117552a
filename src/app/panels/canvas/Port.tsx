// A port's dot. While a wire is pulled, it shows whether that wire would fit.
import { Handle, Position } from "@xyflow/react";
import type { ReactNode } from "react";
import { connectionBetween, pickPort, usePulling } from "../../state/canvas/wiring";
import type { PortEnd } from "../../state/canvas/wiring";

/** What a port is to the wire that is being pulled from `from`. */
function fitOf(end: PortEnd, from: PortEnd): "origin" | "fits" | "refuses" {
  if (from.node === end.node && from.port === end.port && from.side === end.side) return "origin";
  return connectionBetween(from, end).wire ? "fits" : "refuses";
}

export function Port({ node, port, side, title }: PortEnd & { title: string }): ReactNode {
  const from = usePulling((state) => state.from);
  const end = { node, port, side };
  const fit = from && fitOf(end, from);
  return (
    <Handle
      id={port}
      type={side === "input" ? "target" : "source"}
      position={side === "input" ? Position.Left : Position.Right}
      className="port"
      data-fit={fit}
      role="button"
      tabIndex={0}
      aria-label={`${title}, ${side} ${port}${fit === "fits" ? ", fits" : ""}`}
      aria-pressed={fit === "origin"}
      onClick={(event) => {
        event.stopPropagation();
        pickPort(end);
      }}
      onKeyDown={(event) => {
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        event.stopPropagation();
        pickPort(end);
      }}
    />
  );
}
