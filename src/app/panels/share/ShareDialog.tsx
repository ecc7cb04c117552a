// The ways to share a playground: link, QR code, iframe and file. Opening it copies the link.
import { useEffect, useMemo, useState } from "react";
import type { ReactNode } from "react";
import { encode } from "uqr";
import { withCommas } from "../../../types/wording";
import { savePlayground } from "../../state/downloads";
import { useEditor } from "../../state/editor";
import { shareLink } from "../../state/share-link";
import { usePlayback } from "../../state/playback";
import { useAuthoringFaults } from "../../state/teaching/authoring";
import { Checkbox } from "../../ui/controls";
import { Modal } from "../../ui/Modal";
import { Warnings } from "../../ui/Warnings";
import { Copyable, LengthWarning, useCopying } from "./Copyable";
import "./share.css";

/** The most bytes that a QR code holds. */
const QR_CAPACITY = 2_953;

function QrCode({ text }: { text: string }): ReactNode {
  const [isLarge, setLarge] = useState(false);
  const { size, data } = useMemo(() => encode(text, { ecc: "L", border: 4 }), [text]);
  const squares = data
    .flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : [])))
    .join("");
  return (
    <button
      className="qr"
      aria-pressed={isLarge}
      aria-label="QR code of the link, at the size of the screen"
      onClick={() => setLarge(!isLarge)}
    >
      <svg viewBox={`0 0 ${size} ${size}`} shapeRendering="crispEdges" aria-hidden>
        <path d={squares} />
      </svg>
      <span>{isLarge ? "Click to close" : "Enlarge for a projector"}</span>
    </button>
  );
}

function embedCode(link: string, title: string): string {
  // The element is never put in the page, so it loads nothing. The browser does the escaping.
  const frame = document.createElement("iframe");
  const attributes = {
    src: `${link}&embed`,
    title,
    width: "100%",
    height: "480",
    style: "border: 1px solid #ccc",
  };
  for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
  return frame.outerHTML;
}

export default function ShareDialog(): ReactNode {
  const playground = useEditor((state) => state.playground);
  const [step] = useState(usePlayback.getState().index);
  const [atStep, setAtStep] = useState(false);
  const [status, copy] = useCopying();
  const faults = useAuthoringFaults();
  const { link, fault } = useMemo(() => shareLink(atStep ? step : undefined), [atStep, step]);
  useEffect(() => void (link !== undefined && copy(link, "Link")), [link, copy]);

  const fileButton = (
    <button className="button" onClick={() => savePlayground()}>
      Download the file
    </button>
  );
  if (link === undefined) {
    return (
      <Modal title="Share this playground">
        <p className="fault">{fault}</p>
        <div>{fileButton}</div>
      </Modal>
    );
  }
  const fitsQr = new TextEncoder().encode(link).length <= QR_CAPACITY;
  const frame = embedCode(link, playground.title || "Dispatch Playground");
  return (
    <Modal title="Share this playground" width={700}>
      <div className="share">
        <div className="stack grow">
          <p className="muted">
            The link holds the whole playground, apart from its files. Nothing is uploaded.
          </p>
          <Copyable label="Link" text={link} onCopy={copy} />
          <div className="row">
            <Checkbox checked={atStep} onChange={setAtStep}>
              Open at step {step}
            </Checkbox>
            <span className="grow" />
            <span className="muted">{withCommas(link.length)} characters</span>
          </div>
          <LengthWarning link={link} />
          <Warnings messages={faults} />
          <h3 className="caption">For a course page</h3>
          <Copyable label="Embed code" text={frame} onCopy={copy} />
          <div className="row share-footer">
            {fileButton}
            <strong role="status">{status}</strong>
          </div>
        </div>
        {fitsQr ? (
          <QrCode text={link} />
        ) : (
          <p className="muted qr-missing">This link is too long for a QR code.</p>
        )}
      </div>
    </Modal>
  );
}
