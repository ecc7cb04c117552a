// What the two recorders share: reading their options, and writing their records.
import { writeFileSync } from "node:fs";

export function wholeNumber(option, text) {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  console.error(`--${option} takes a whole number of up to nine digits, not "${text}".`);
  process.exit(2);
}

/** Writes a JSON list with one record on each line, so that a diff shows which ones changed. */
export function writeRecords(file, records) {
  const lines = records.map((record) => JSON.stringify(record));
  writeFileSync(file, `[\n${lines.join(",\n")}\n]\n`);
}
