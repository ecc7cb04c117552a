// What a command is.
import type { ParseArgsConfig } from "node:util";

export type Options = Record<string, string | boolean | (string | boolean)[] | undefined>;

export interface Command {
  options: ParseArgsConfig["options"];
  /** How many arguments it takes, at least and at most. */
  takes: [number, number];
  /** Resolves to the exit status. */
  perform(args: string[], options: Options): Promise<number>;
}
