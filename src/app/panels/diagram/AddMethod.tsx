// The button on a type's card that gives it a method.
import { Plus } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { useMemo } from "react";
import type { ReactNode } from "react";
import { addNextMethod, operationsOpenTo } from "../../state/fixing";
import { IconButton } from "../../ui/controls";
import { useChecked } from "../../ui/contexts";

export function AddMethod({ type }: { type: string }): ReactNode {
  const { definitions } = useChecked();
  const operations = useMemo(() => operationsOpenTo(type, definitions), [type, definitions]);
  const [first] = operations;
  if (!first) return null;
  const button = { icon: Plus, className: "small card-tool", label: `Add a method to ${type}` };
  // If the click reached the card, it would select the type in place of the new method.
  const keepFromCard = (event: { stopPropagation(): void }): void => event.stopPropagation();
  return (
    <span onClick={keepFromCard}>
      {operations.length > 1 ? (
        <DropdownMenu.Root modal={false}>
          <DropdownMenu.Trigger asChild>
            <IconButton {...button} />
          </DropdownMenu.Trigger>
          <DropdownMenu.Portal>
            <DropdownMenu.Content
              className="menu"
              align="start"
              onCloseAutoFocus={(event) => event.preventDefault()}
            >
              {operations.map((each) => (
                <DropdownMenu.Item
                  key={each.name}
                  className="menu-item"
                  translate="no"
                  onSelect={() => addNextMethod(each, type)}
                >
                  {each.name}
                </DropdownMenu.Item>
              ))}
            </DropdownMenu.Content>
          </DropdownMenu.Portal>
        </DropdownMenu.Root>
      ) : (
        <IconButton {...button} onClick={() => addNextMethod(first, type)} />
      )}
    </span>
  );
}
