// A teacher's Markdown. Raw HTML shows as text, and pictures are left out, since fetching one would tell its host who is reading.
import { Children } from "react";
import type { ReactNode } from "react";
import ReactMarkdown from "react-markdown";
import type { Components } from "react-markdown";
import "./markdown.css";
import { Prose } from "./Prose";

function asProse(children: ReactNode): ReactNode {
  return Children.map(children, (child) => (typeof child === "string" ? <Prose text={child} /> : child));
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

/** The parser's time grows faster than its input. */
const LONGEST = 10_000;

export default function Markdown({ text }: { text: string }): ReactNode {
  return (
    <div className="markdown">
      {text.length > LONGEST ? (
        <p className="message">{text}</p>
      ) : (
        <ReactMarkdown components={COMPONENTS}>{text}</ReactMarkdown>
      )}
    </div>
  );
}
