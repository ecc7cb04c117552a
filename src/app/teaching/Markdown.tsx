// A teacher's Markdown. Raw HTML shows as text, and pictures are left out, since fetching one would tell its host who is reading.
import type { ReactNode } from "react";
import ReactMarkdown from "react-markdown";
import type { Components } from "react-markdown";
import "./teaching.css";

const COMPONENTS: Components = {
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
