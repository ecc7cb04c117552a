// The playground's files: what its nodes load and save, and what the user has uploaded.
import { create } from "zustand";

interface FilesState {
  /** Texts by name. */
  files: ReadonlyMap<string, string>;
  /** The names chosen for `@select`, by node. */
  answers: ReadonlyMap<string, string>;
  /**
   * Counts the user's own changes. A run's writes do not count, or a flow that saves would run for
   * ever.
   */
  changes: number;
}

export const useFiles = create<FilesState>(() => ({
  files: new Map(),
  answers: new Map(),
  changes: 0,
}));

/** With no text, removes the file. */
export function putFile(name: string, text: string | undefined): void {
  useFiles.setState(({ files, changes }) => {
    const changed = new Map(files);
    if (text === undefined) changed.delete(name);
    else changed.set(name, text);
    return { files: changed, changes: changes + 1 };
  });
}

export function keepWritten(written: ReadonlyMap<string, string>): void {
  const { files } = useFiles.getState();
  if ([...written].some(([name, text]) => files.get(name) !== text))
    useFiles.setState({ files: new Map([...files, ...written]) });
}

export function chooseFiles(chosen: ReadonlyMap<string, string>): void {
  useFiles.setState(({ answers, changes }) => ({
    answers: new Map([...answers, ...chosen]),
    changes: changes + 1,
  }));
}
