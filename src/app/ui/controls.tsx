// The small controls that forms are made of.
import { Plus } from "lucide-react";
import type { LucideIcon } from "lucide-react";
import { useId, useState } from "react";
import type { ButtonHTMLAttributes, ReactNode, Ref } from "react";

type ButtonProps = ButtonHTMLAttributes<HTMLButtonElement>;

export function IconButton({
  icon: Icon,
  label,
  className = "",
  ...rest
}: ButtonProps & { icon: LucideIcon; label: string }): ReactNode {
  return (
    <button
      type="button"
      className={`button icon ${className}`}
      aria-label={label}
      title={label}
      {...rest}
    >
      <Icon />
    </button>
  );
}

export function AddButton({ children, ...rest }: ButtonProps): ReactNode {
  return (
    <button type="button" className="button link small" {...rest}>
      <Plus />
      {children}
    </button>
  );
}

/** A caption beside a control. The control carries its own accessible name. */
export function Labelled({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="labelled">
      <span>{label}</span>
      <div className="stack">{children}</div>
    </div>
  );
}

export function Check({
  checked,
  onChange,
  children,
}: {
  checked: boolean | undefined;
  onChange(checked: boolean): void;
  children: ReactNode;
}): ReactNode {
  return (
    <label className="check">
      <input
        type="checkbox"
        checked={checked ?? false}
        onChange={(event) => onChange(event.target.checked)}
      />
      {children}
    </label>
  );
}

export interface ChoiceProps<T extends string> {
  label: string;
  value: T;
  /** Each value, or each value with its wording. */
  options: readonly T[] | Readonly<Record<T, string>>;
  onChange(value: T): void;
  className?: string;
}

export function Choice<T extends string>({
  label,
  value,
  options,
  onChange,
  className = "",
}: ChoiceProps<T>): ReactNode {
  const entries: [string, string][] = Array.isArray(options)
    ? options.map((each: string) => [each, each])
    : Object.entries(options);
  const isListed = entries.some(([each]) => each === value);
  return (
    <select
      className={`control ${className}`}
      aria-label={label}
      value={value}
      onChange={(event) => onChange(event.target.value as T)}
    >
      {[...(isListed ? [] : [[value, value || "Choose…"]]), ...entries].map(([each, wording]) => (
        <option key={each} value={each} translate={wording === each ? "no" : undefined}>
          {wording}
        </option>
      ))}
    </select>
  );
}

export function TextArea({
  label,
  value,
  placeholder,
  onChange,
}: {
  label: string;
  value: string;
  placeholder?: string;
  onChange(text: string): void;
}): ReactNode {
  return (
    <textarea
      className="control"
      rows={3}
      aria-label={label}
      placeholder={placeholder}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

interface TextFieldProps {
  label: string;
  value: string;
  onCommit(value: string): void;
  /** Why a draft cannot be committed, if it cannot. */
  validate?(draft: string): string | undefined;
  /** Whether a draft may be half of something valid, so that its fault is told only on committing it. */
  isUnfinished?(draft: string): boolean;
  /** After Enter has committed, or found nothing changed. */
  onEnter?(): void;
  inputRef?: Ref<HTMLInputElement>;
  /** Completions for a draft. */
  suggest?(draft: string): readonly string[];
  onLeave?(): void;
  placeholder?: string;
  className?: string;
  controlClass?: string;
  autoFocus?: boolean;
}

/** Commits on Enter or on leaving, so that a rename is one edit. A refused draft stays, with the reason, until Escape. */
export function TextField({
  label,
  value,
  onCommit,
  validate,
  isUnfinished,
  onEnter,
  inputRef,
  suggest,
  onLeave,
  className = "",
  controlClass = "",
  ...rest
}: TextFieldProps): ReactNode {
  const [typed, setTyped] = useState<{ draft: string; over: string; isTried?: boolean }>();
  const id = useId();
  const draft = typed?.over === value ? typed.draft : value;
  const faultOfDraft = (): string | undefined => (draft === value ? undefined : validate?.(draft));
  const fault = isUnfinished?.(draft) && !typed?.isTried ? undefined : faultOfDraft();
  const commit = (): boolean => {
    if (faultOfDraft() !== undefined) {
      setTyped({ draft, over: value, isTried: true });
      return false;
    }
    setTyped(undefined);
    if (draft !== value) onCommit(draft);
    onLeave?.();
    return true;
  };
  return (
    <div className={`text-field ${className}`}>
      <input
        {...rest}
        ref={inputRef}
        className={`control ${controlClass}`}
        aria-label={label}
        aria-invalid={fault !== undefined}
        aria-describedby={fault === undefined ? undefined : id}
        list={suggest && `${id}-list`}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={draft}
        onChange={(event) => setTyped({ draft: event.target.value, over: value })}
        onFocus={(event) => rest.autoFocus && event.target.select()}
        onBlur={commit}
        onKeyDown={(event) => {
          const { key } = event;
          // Committing may move the focus into an editor, which would take the Enter for a new line.
          if (key === "Enter") event.preventDefault();
          if (key === "Enter" && commit()) onEnter?.();
          if (key !== "Escape") return;
          setTyped(undefined);
          onLeave?.();
        }}
      />
      {suggest && (
        <datalist id={`${id}-list`}>
          {suggest(draft).map((each) => (
            <option key={each} value={each} />
          ))}
        </datalist>
      )}
      {fault !== undefined && (
        <span className="fault" id={id} role="alert">
          {fault}
        </span>
      )}
    </div>
  );
}
