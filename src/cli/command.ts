// What a command is.
import type { ParseArgsConfig } from "node:util";

export type Options = Record<string, string | boolean | (string | boolean)[] | undefined>;

/** The arguments of a command that are not options. */
export interface Operands {
  least: number;
  most: number;
  /** Completes "COMMAND needs …" when there are too few. */
  needed?: string;
}

export interface Command {
  options: ParseArgsConfig["options"];
  takes: Operands;
  /** Resolves to the exit status. */
  perform(args: string[], options: Options): Promise<number>;
}
