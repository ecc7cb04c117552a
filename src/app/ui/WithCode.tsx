// A sentence in which backticks mark code.
import type { ReactNode } from "react";
import { Prose } from "./Prose";

export function WithCode({ text }: { text: string }): ReactNode {
  return text.split("`").map((part, at) =>
    at % 2 === 1 ? (
      <code translate="no" key={at}>
        {part}
      </code>
    ) : (
      <Prose key={at} text={part} />
    ),
  );
}
