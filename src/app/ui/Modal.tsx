// The frame that every dialog shares.
import { X } from "lucide-react";
import { Dialog } from "radix-ui";
import { useLayoutEffect } from "react";
import type { CSSProperties, ReactNode } from "react";
import { IconButton } from "./controls";
import { rememberFocus, restoreFocus } from "./focus";
import { useActions } from "./host";

export function Modal({
  title,
  width = 520,
  children,
  onClose,
}: {
  title: string;
  /** For one that is not the page's one dialog. */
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
          <Dialog.Content
            className="dialog nokey"
            style={{ "--width": `${width}px` } as CSSProperties}
            aria-describedby={undefined}
            onCloseAutoFocus={restoreFocus}
            onEscapeKeyDown={(event) =>
              event.target instanceof Element &&
              event.target.closest(".text-field") &&
              event.preventDefault()
            }
          >
            {children}
            {/* Last in the tab order, first on screen. */}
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
