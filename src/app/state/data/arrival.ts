// Data on its way to the import dialog.

export interface Arrival {
  text: string;
  /** The file's name. Pasted text has none. */
  name?: string;
  /** The file was not Unicode, and was read as Windows-1252. */
  isLegacy?: boolean;
}
