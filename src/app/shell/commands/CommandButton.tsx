// A command as a button.
import type { ReactNode } from "react";
import { useEditor } from "../../state/editor";
import { commandOf } from "./commands";
import type { CommandId } from "./commands";
import { shortcutLabel } from "./shortcuts";

export function useIsEnabled(id: CommandId): boolean {
  return useEditor((state) => commandOf(id).isEnabled?.(state) ?? true);
}

export function CommandButton({
  id,
  showsLabel = false,
  className = "",
}: {
  id: CommandId;
  showsLabel?: boolean;
  className?: string;
}): ReactNode {
  const { label, icon: Icon, keys, perform } = commandOf(id);
  return (
    <button
      type="button"
      className={`button ${showsLabel ? "" : "icon"} ${className}`}
      aria-label={label}
      title={keys?.[0] ? `${label} (${shortcutLabel(keys[0])})` : label}
      disabled={!useIsEnabled(id)}
      onClick={() => perform()}
    >
      <Icon />
      {showsLabel && <span className="button-label">{label}</span>}
    </button>
  );
}
