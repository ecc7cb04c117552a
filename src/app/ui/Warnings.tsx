// A list of warnings. It is there even when empty, so that a screen reader announces a new one.
import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Prose } from "./Prose";

export function Warnings({ messages }: { messages: readonly string[] }): ReactNode {
  return (
    <div className="stack warnings" role="status">
      {messages.map((message, at) => (
        <p key={at} className="message">
          <TriangleAlert aria-hidden /> <Prose text={message} />
        </p>
      ))}
    </div>
  );
}
