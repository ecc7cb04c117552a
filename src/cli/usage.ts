// The command line's manual, and the error for not following it.
import { LIMITS } from "../types/limits";

export class UsageError extends Error {}

export const EXIT = { fine: 0, failed: 1, unusable: 2 } as const;

export const DEFAULT_HOST = "127.0.0.1";

export const DEFAULT_PORT = 4173;

export const DEFAULT_FOLDER = "playground-files";

export const USAGE = `Usage: dispatch-playground [command] [options]

  (no command)    Serve the app and print its URL
      --port N          default ${DEFAULT_PORT}, or a free port if that is taken
      --host NAME       default ${DEFAULT_HOST}
  run SOURCE      Run a playground in the sandbox; monitors print to stdout
      --timeout SECONDS default ${LIMITS.fullRunSeconds}, and more for large files
      --files DIR       where it loads and saves; default ${DEFAULT_FOLDER}
      --main CLASS      for Java with several mains: which one runs
  explain SOURCE  Run it, and print each call with its types, its method and the reason
                  Takes the options of run
  emit SOURCE     Print its TypeScript
  check SOURCE    List its problems
      --json            as [{severity, code, message, node?, file?, line?}]
  link SOURCE     Print a share link
      --base URL        where the app is served
  import FILE     Print a playground with the types and items of a CSV or JSON file; notes go to stderr
      --rows POINTER    which list of a JSON file holds the items
      --headings LINE   the line of a table's headings, or none
      --decimal MARK    . or , where the numbers do not show it
      --blank TEXT      a cell that means blank; may be repeated
      --leave-out ROW   by its line or its first cell; may be repeated
  grade EXERCISE ANSWER...
                  Apply the exercise's checks to links, files, or lists of them
      --csv             as CSV, in place of a table
  --help, --version

SOURCE is a .json, .pipe or .java file, a folder of .java files, a link, or - for standard input.
Exit status: 0 fine, 1 an error in the playground or a failed run, 2 unreadable input or wrong usage.
`;
