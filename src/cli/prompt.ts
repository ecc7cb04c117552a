// Asks at the terminal for the file names that a playground leaves to `@select`.
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import type { Program } from "../codegen/program";
import { answerFault, chosenName } from "../sandbox/file-access";
import { printable } from "./terminal";
import { UsageError } from "./usage";

/** A file name for each node that asks. */
export async function askFileNames(
  { files }: Program,
  input: Readable & { isTTY?: boolean },
  output: Writable,
): Promise<Map<string, string>> {
  const answers = new Map<string, string>();
  const asking = files.filter(({ question }) => question !== undefined);
  if (asking.length === 0) return answers;
  // Input has ended if the playground itself was typed there.
  if (!input.isTTY || input.readableEnded) {
    throw new UsageError(
      `${asking[0]!.file} asks for a file name, and there is no terminal to ask on. Write the name in its place.`,
    );
  }
  const terminal = createInterface({ input, output });
  // Unlike `question`, the iterator keeps lines that are typed ahead, and ends when the input does.
  const lines = terminal[Symbol.asyncIterator]();
  let isOpen = true;
  terminal.once("close", () => (isOpen = false));
  try {
    for (const use of asking) {
      terminal.setPrompt(
        printable(`${use.question}${asking.length > 1 ? ` at ${use.node}` : ""}: `),
      );
      while (!answers.has(use.node)) {
        if (isOpen) terminal.prompt();
        const line = await lines.next();
        if (line.done) {
          output.write("\n");
          throw new UsageError("No file name was given.");
        }
        const name = chosenName(use, line.value);
        const fault = answerFault(use, name);
        if (fault === undefined) answers.set(use.node, name);
        else output.write(printable(`${fault}\n`));
      }
    }
  } finally {
    terminal.close();
  }
  return answers;
}
