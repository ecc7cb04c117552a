// The ends of a wire: `"node"` for its only or main port, else `"node.port"`.
import { MAIN_OUTPUT } from "../nodes/kind";

export interface Endpoint {
  node: string;
  port: string | undefined;
}

export function outputEndpoint(node: string, port: string): string {
  return port === MAIN_OUTPUT ? node : `${node}.${port}`;
}

export function inputEndpoint(node: string, port: string): string {
  return `${node}.${port}`;
}

/** An id may hold dots itself, so a text that is a node's whole id names no port. */
export function endpointParser(nodes: readonly { id: string }[]): (text: string) => Endpoint {
  const ids = new Set(nodes.map((node) => node.id));
  return (text) => {
    const dot = text.lastIndexOf(".");
    return ids.has(text) || dot < 0
      ? { node: text, port: undefined }
      : { node: text.slice(0, dot), port: text.slice(dot + 1) };
  };
}
