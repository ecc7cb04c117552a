// A teacher's Markdown. Raw HTML shows as text, and pictures are left out, since fetching one would
// tell its host who is reading.
import { Children, isValidElement, useMemo } from "react";
import type { ReactNode } from "react";
import ReactMarkdown from "react-markdown";
import type { Components } from "react-markdown";
import { Coloured } from "./code/Coloured";
import "./markdown.css";
import { Prose } from "./Prose";

function asProse(children: ReactNode): ReactNode {
  return Children.map(children, (child) =>
    typeof child === "string" ? <Prose text={child} /> : child,
  );
}

const COMPONENTS: Components = {
  p: ({ children }) => <p>{asProse(children)}</p>,
  li: ({ children }) => <li>{asProse(children)}</li>,
  em: ({ children }) => <em>{asProse(children)}</em>,
  strong: ({ children }) => <strong>{asProse(children)}</strong>,
  code: ({ children }) => <code translate="no">{children}</code>,
  img: ({ alt }) => alt,
  a: ({ href, children }) => (
    <a href={href} target={href?.startsWith("#") ? undefined : "_blank"} rel="noopener noreferrer">
      {children}
    </a>
  ),
};

interface Props {
  text: string;
  /** If given, each block of Java has a button that calls it. */
  onRunJava?(text: string): void;
}

function CodeBlock({
  children,
  onRunJava,
}: { children: ReactNode } & Pick<Props, "onRunJava">): ReactNode {
  const code = isValidElement<{ className?: string; children?: string }>(children)
    ? children.props
    : {};
  if (code.className !== "language-java") return <pre>{children}</pre>;
  const text = code.children ?? "";
  return (
    <div className="java-block">
      <pre className="mono" translate="no">
        <Coloured line={text.trimEnd()} language="java" />
      </pre>
      {onRunJava && (
        <button className="button small" onClick={() => onRunJava(text)}>
          Run this Java
        </button>
      )}
    </div>
  );
}

/** A longer text is shown as it is, since the parser's time grows faster than its input. */
const LONGEST_PARSED = 10_000;

export default function Markdown({ text, onRunJava }: Props): ReactNode {
  const components = useMemo(
    (): Components => ({
      ...COMPONENTS,
      pre: ({ children }) => <CodeBlock onRunJava={onRunJava}>{children}</CodeBlock>,
    }),
    [onRunJava],
  );
  return (
    <div className="markdown">
      {text.length > LONGEST_PARSED ? (
        <p className="message">{text}</p>
      ) : (
        <ReactMarkdown components={components}>{text}</ReactMarkdown>
      )}
    </div>
  );
}
