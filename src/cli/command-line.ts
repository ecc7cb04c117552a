// From the arguments to a command and its exit status.
import { parseArgs } from "node:util";
import { version } from "../../package.json";
import { LoadError } from "../document/load";
import { namesPlayground } from "../library/class-list";
import { didYouMean, messageOf } from "../types/wording";
import type { Command, Options } from "./command";
import { errorCode } from "./error-code";
import { COMMANDS, SERVE } from "./subcommands";
import { printable } from "./terminal";
import { EXIT, USAGE, UsageError } from "./usage";

/** " Did you mean --X?" for the first option that the command does not have. */
function optionGuess(args: string[], { options = {} }: Command): string {
  const known = Object.keys(options);
  const unknown = parseArgs({ args, options, strict: false, tokens: true })
    .tokens.filter((token) => token.kind === "option")
    .find(({ name }) => !known.includes(name));
  const flags = known.map((name) => `--${name}`);
  return unknown ? didYouMean(unknown.rawName, flags) : "";
}

function parse(args: string[], command: Command): { positionals: string[]; values: Options } {
  try {
    return parseArgs({ args, options: command.options, allowPositionals: true });
  } catch (thrown) {
    // Node goes on to advise `--`, which is seldom what was meant.
    const [firstSentence] = messageOf(thrown).split(/\.\s/);
    const isUnknown = errorCode(thrown) === "ERR_PARSE_ARGS_UNKNOWN_OPTION";
    throw new UsageError(`${firstSentence}.${isUnknown ? optionGuess(args, command) : ""}`);
  }
}

function unknownCommand(name: string): UsageError {
  return namesPlayground(name)
    ? new UsageError("A command goes before the playground: run, explain, emit, check or link.")
    : new UsageError(`There is no command “${name}”.${didYouMean(name, COMMANDS.keys())}`);
}

async function performCommand(args: string[]): Promise<number> {
  const wantsHelp = args[0] === "help" || args.includes("--help") || args.includes("-h");
  if (wantsHelp || args[0] === "--version") {
    process.stdout.write(wantsHelp ? USAGE : `${version}\n`);
    return EXIT.fine;
  }
  const name = args[0]?.startsWith("-") ? undefined : args[0];
  const command = name === undefined ? SERVE : COMMANDS.get(name);
  if (!command) throw unknownCommand(name!);
  const { positionals, values } = parse(name === undefined ? args : args.slice(1), command);
  const { least, most, needed } = command.takes;
  if (positionals.length < least) throw new UsageError(`${name} needs ${needed}.`);
  if (positionals.length > most)
    throw new UsageError(`There is one argument too many: “${positionals[most]}”.`);
  return command.perform(positionals, values);
}

export async function main(args: string[]): Promise<number> {
  try {
    return await performCommand(args);
  } catch (thrown) {
    if (!(thrown instanceof LoadError || thrown instanceof UsageError)) throw thrown;
    const advice = thrown instanceof UsageError ? "See dispatch-playground --help.\n" : "";
    process.stderr.write(printable(`${thrown.message}\n${advice}`));
    return EXIT.unusable;
  }
}
