// Commands as a menu that drops from a button.
import { DropdownMenu } from "radix-ui";
import { Fragment } from "react";
import type { ReactNode } from "react";
import { restoreFocus } from "../../ui/focus";
import { useIsEnabled } from "./CommandButton";
import { commandOf } from "./commands";
import type { CommandId } from "./commands";
import { shortcutLabel } from "./shortcuts";

function Item({ id }: { id: CommandId }): ReactNode {
  const { label, icon: Icon, keys, perform } = commandOf(id);
  return (
    <DropdownMenu.Item
      className="menu-item"
      disabled={!useIsEnabled(id)}
      onSelect={() => perform()}
    >
      <Icon />
      {label}
      {keys?.[0] && (
        <kbd translate="no" aria-hidden>
          {shortcutLabel(keys[0])}
        </kbd>
      )}
    </DropdownMenu.Item>
  );
}

export function CommandMenu({
  groups,
  children,
  onClose,
}: {
  groups: CommandId[][];
  children: ReactNode;
  /** If given, the menu starts open, as a context menu does. */
  onClose?(): void;
}): ReactNode {
  return (
    <DropdownMenu.Root
      modal={false}
      defaultOpen={onClose !== undefined}
      onOpenChange={(isOpen) => !isOpen && onClose?.()}
    >
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="menu"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={onClose && restoreFocus}
        >
          {groups.map((group, index) => (
            <Fragment key={index}>
              {index > 0 && <DropdownMenu.Separator className="menu-line" />}
              {group.map((id) => (
                <Item key={id} id={id} />
              ))}
            </Fragment>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
