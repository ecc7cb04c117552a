// Writes to the terminal. A playground may be a stranger's, so its control characters are replaced.

export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "�");
}

/** Writes a playground's own output. A file or a pipe gets it unchanged. */
export function writeOutput(text: string): void {
  process.stdout.write(process.stdout.isTTY ? printable(text.replaceAll("\r\n", "\n")) : text);
}

export function warn(message: string): void {
  process.stderr.write(printable(`warning: ${message}\n`));
}
