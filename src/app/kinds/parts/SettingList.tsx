// A setting that is a list: a row for each entry, and a button that adds one.
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { withArticle } from "../../../types/wording";
import { AddButton, IconButton } from "../../ui/controls";
import "./data-forms.css";

interface ListProps<T> {
  /** One entry, as in "Add a measure". */
  noun: string;
  entries: readonly T[];
  /** The entry that the button adds. Undefined if none can be added. */
  newEntry: T | undefined;
  onChange(entries: T[]): void;
  children(entry: T, change: (entry: T) => void, number: number): ReactNode;
}

export function SettingList<T>({
  noun,
  entries,
  newEntry,
  onChange,
  children,
}: ListProps<T>): ReactNode {
  return (
    <>
      {entries.map((entry, at) => (
        <div className="row setting-row" key={at}>
          {children(entry, (changed) => onChange(entries.with(at, changed)), at + 1)}
          <IconButton
            icon={X}
            className="small"
            label={`Remove ${noun} ${at + 1}`}
            onClick={() => onChange(entries.toSpliced(at, 1))}
          />
        </div>
      ))}
      {newEntry !== undefined && (
        <AddButton onClick={() => onChange([...entries, newEntry])}>
          Add {withArticle(noun)}
        </AddButton>
      )}
    </>
  );
}
