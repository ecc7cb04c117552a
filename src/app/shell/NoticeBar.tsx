// A passing message over the canvas, with what can be done about it.
import { CircleAlert, Info, X } from "lucide-react";
import { useEffect } from "react";
import type { ReactNode } from "react";
import { notify, useView } from "../state/view";
import { IconButton } from "../ui/controls";
import { Prose } from "../ui/Prose";

const BRIEF_MS = 4_000;
/** For an error, or a notice with something to click. */
const LONG_MS = 15_000;

export function NoticeBar(): ReactNode {
  const notice = useView((state) => state.notice);
  useEffect(() => {
    if (!notice || notice.stays) return;
    const duration = notice.tone === "error" || notice.actions ? LONG_MS : BRIEF_MS;
    const timer = setTimeout(() => notify(undefined), duration);
    return () => clearTimeout(timer);
  }, [notice]);
  if (!notice) return null;
  return (
    <div
      className="notice"
      role="alert"
      data-severity={notice.tone === "error" ? "error" : undefined}
    >
      {notice.tone === "error" ? <CircleAlert /> : <Info />}
      <span className="message">
        <Prose text={notice.message} />
      </span>
      {notice.actions?.map(({ label, perform }) => (
        <button
          key={label}
          className="button small"
          onClick={() => {
            notify(undefined);
            perform();
          }}
        >
          <Prose text={label} />
        </button>
      ))}
      <IconButton icon={X} label="Dismiss" className="small" onClick={() => notify(undefined)} />
    </div>
  );
}
