// Ways to choose among options.
import type { ReactNode } from "react";
import { Checkbox, Choice, Labelled } from "./controls";
import type { ChoiceProps } from "./controls";

/** A `Choice` beside a caption, which is its `label` unless `caption` is given. */
export function LabelledChoice<T extends string>({
  caption,
  ...choice
}: ChoiceProps<T> & { caption?: string }): ReactNode {
  return (
    <Labelled label={caption ?? choice.label}>
      <Choice {...choice} />
    </Labelled>
  );
}

interface SegmentsProps<T extends string> {
  label: string;
  value: T;
  /** Each value with its wording. */
  options: Readonly<Record<T, string>>;
  onChange(value: NoInfer<T>): void;
  className?: string;
}

/** A row of buttons, of which one is pressed. */
export function Segments<T extends string>({
  label,
  value,
  options,
  onChange,
  className = "",
}: SegmentsProps<T>): ReactNode {
  return (
    <div className={`row segments ${className}`} role="group" aria-label={label}>
      {Object.entries<string>(options).map(([each, wording]) => (
        <button key={each} aria-pressed={each === value} onClick={() => onChange(each as T)}>
          {wording}
        </button>
      ))}
    </div>
  );
}

interface CheckListProps {
  label: string;
  options: readonly string[];
  checked: readonly string[];
  onChange(checked: string[]): void;
}

export function CheckList({ label, options, checked, onChange }: CheckListProps): ReactNode {
  return (
    <div className="row wrap checks" role="group" aria-label={label}>
      {options.map((option) => (
        <Checkbox
          key={option}
          checked={checked.includes(option)}
          onChange={(isOn) =>
            onChange(isOn ? [...checked, option] : checked.filter((each) => each !== option))
          }
        >
          <bdi translate="no">{option}</bdi>
        </Checkbox>
      ))}
    </div>
  );
}
