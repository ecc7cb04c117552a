// A port's dot. While a wire is pulled, it shows whether that wire would fit.
import { Handle, Position } from "@xyflow/react";
import type { ReactNode } from "react";
import { connectionBetween, pickPort, usePulling } from "../../state/canvas/wiring";
import type { PortEnd } from "../../state/canvas/wiring";

export function Port({ node, port, side, title }: PortEnd & { title: string }): ReactNode {
  const from = usePulling((state) => state.from);
  const end = { node, port, side };
  const isOrigin = from?.node === node && from.port === port && from.side === side;
  const fit = !from
    ? undefined
    : isOrigin
      ? "origin"
      : connectionBetween(from, end).wire
        ? "fits"
        : "refuses";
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
      aria-pressed={isOrigin}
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
