// The frame that every dialog shares.
import { X } from "lucide-react";
import { Dialog } from "radix-ui";
import { useLayoutEffect } from "react";
import type { CSSProperties, ReactNode } from "react";
import { IconButton } from "./controls";
import { rememberFocus, restoreFocus } from "./focus";
import { useActions } from "./contexts";

/** In a text field, Escape discards the draft and leaves the dialog open. */
function leaveEscapeToTextField(event: KeyboardEvent): void {
  if (event.target instanceof Element && event.target.closest(".text-field"))
    event.preventDefault();
}

export function Modal({
  title,
  width = 520,
  children,
  onClose,
}: {
  title: string;
  /** Replaces `closeDialog`, for a dialog that its owner opens without the shell. */
  onClose?(): void;
  width?: number;
  children: ReactNode;
}): ReactNode {
  const { closeDialog } = useActions();
  const close = onClose ?? closeDialog;
  useLayoutEffect(rememberFocus, []);
  return (
    <Dialog.Root open onOpenChange={close}>
      <Dialog.Portal>
        <Dialog.Overlay className="overlay">
          {/* React Flow ignores the keys that are pressed inside a `nokey`. */}
          <Dialog.Content
            className="dialog nokey"
            style={{ "--width": `${width}px` } as CSSProperties}
            aria-describedby={undefined}
            onCloseAutoFocus={restoreFocus}
            onEscapeKeyDown={leaveEscapeToTextField}
          >
            {children}
            {/* The heading is drawn first, but its Close button comes last in the tab order. */}
            <div className="row" style={{ order: -1 }}>
              <Dialog.Title className="grow">{title}</Dialog.Title>
              <IconButton icon={X} label="Close" onClick={close} />
            </div>
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
