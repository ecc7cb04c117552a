// The small controls that forms are made of.
import { Plus } from "lucide-react";
import type { LucideIcon } from "lucide-react";
import { useId, useState } from "react";
import type { ButtonHTMLAttributes, KeyboardEvent, ReactNode, Ref } from "react";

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

export function Checkbox({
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
  // A value that is not among the options is shown too, or the browser would show the first.
  if (!entries.some(([each]) => each === value)) entries.unshift([value, value || "Choose…"]);
  return (
    <select
      className={`control ${className}`}
      aria-label={label}
      value={value}
      onChange={(event) => onChange(event.target.value as T)}
    >
      {entries.map(([each, wording]) => (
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
  /** Whether a draft may be half of something valid. Its fault then shows only on committing. */
  isUnfinished?(draft: string): boolean;
  /** Called after Enter has committed, or has found nothing changed. */
  onEnter?(): void;
  inputRef?: Ref<HTMLInputElement>;
  /** Completions for a draft. */
  suggest?(draft: string): readonly string[];
  /** Called after a commit, and on Escape. */
  onLeave?(): void;
  placeholder?: string;
  /** The class of the box around the input and its fault. */
  className?: string;
  /** The class of the input itself. */
  controlClass?: string;
  autoFocus?: boolean;
}

interface Draft {
  draft: string;
  /** The fault to show, if any. */
  fault: string | undefined;
  setDraft(draft: string): void;
  /** Returns false if the draft has a fault. */
  commit(): boolean;
  discard(): void;
}

function useDraft({ value, validate, isUnfinished, onCommit, onLeave }: TextFieldProps): Draft {
  // A draft belongs to the value that it was typed over, and is ignored once that value changes.
  const [typed, setTyped] = useState<{ draft: string; over: string; hasTriedCommit?: boolean }>();
  const draft = typed?.over === value ? typed.draft : value;
  const faultOfDraft = (): string | undefined => (draft === value ? undefined : validate?.(draft));
  return {
    draft,
    fault: isUnfinished?.(draft) && !typed?.hasTriedCommit ? undefined : faultOfDraft(),
    setDraft: (text) => setTyped({ draft: text, over: value }),
    commit() {
      if (faultOfDraft() !== undefined) {
        setTyped({ draft, over: value, hasTriedCommit: true });
        return false;
      }
      setTyped(undefined);
      if (draft !== value) onCommit(draft);
      onLeave?.();
      return true;
    },
    discard() {
      setTyped(undefined);
      onLeave?.();
    },
  };
}

/**
 * A text field that commits on Enter or on leaving, so that a rename is one edit. A draft with a
 * fault stays, with the fault beneath it, until Escape.
 */
export function TextField(props: TextFieldProps): ReactNode {
  const { label, placeholder, autoFocus, inputRef, suggest, onEnter } = props;
  const { className = "", controlClass = "" } = props;
  const { draft, fault, setDraft, commit, discard } = useDraft(props);
  const id = useId();
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Escape") discard();
    if (event.key !== "Enter") return;
    // Committing may move the focus into an editor, which would take the Enter for a new line.
    event.preventDefault();
    if (commit()) onEnter?.();
  }
  return (
    <div className={`text-field ${className}`}>
      <input
        placeholder={placeholder}
        autoFocus={autoFocus}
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
        onChange={(event) => setDraft(event.target.value)}
        onFocus={(event) => autoFocus && event.target.select()}
        onBlur={commit}
        onKeyDown={onKeyDown}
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
