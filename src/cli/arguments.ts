// From the arguments to a command and its exit status.
import { parseArgs } from "node:util";
import { version } from "../../package.json";
import { LoadError } from "../document/load";
import { namesPlayground } from "../library/class-list";
import { didYouMean, messageOf } from "../types/wording";
import type { Command, Options } from "./command";
import { COMMANDS, SERVE } from "./commands";
import { printable } from "./terminal";
import { EXIT, USAGE, UsageError } from "./usage";

function parse(args: string[], command: Command): { positionals: string[]; values: Options } {
  try {
    return parseArgs({ args, options: command.options, allowPositionals: true });
  } catch (thrown) {
    const [sentence = ""] = messageOf(thrown).split(/\.\s/);
    const [, unknown] = /^Unknown option '(.*)'$/.exec(sentence) ?? [];
    const known = Object.keys(command.options ?? {}).map((name) => `--${name}`);
    throw new UsageError(`${sentence}.${unknown === undefined ? "" : didYouMean(unknown, known)}`);
  }
}

function unknownCommand(name: string): UsageError {
  return namesPlayground(name)
    ? new UsageError("A command goes before the playground: run, explain, emit, check or link.")
    : new UsageError(`There is no command “${name}”.${didYouMean(name, COMMANDS.keys())}`);
}

async function perform(args: string[]): Promise<number> {
  const wantsHelp = args[0] === "help" || args.includes("--help") || args.includes("-h");
  if (wantsHelp || args[0] === "--version") {
    process.stdout.write(wantsHelp ? USAGE : `${version}\n`);
    return EXIT.fine;
  }
  const name = args[0]?.startsWith("-") ? undefined : args[0];
  const command = name === undefined ? SERVE : COMMANDS.get(name);
  if (!command) throw unknownCommand(name!);
  const { positionals, values } = parse(name === undefined ? args : args.slice(1), command);
  const [least, most] = command.takes;
  if (positionals.length < least)
    throw new UsageError(
      `${name} needs ${least > 1 ? "an EXERCISE and at least one ANSWER, each" : "a SOURCE:"} a file, ${name === "import" ? "" : "a link, "}or - for standard input.`,
    );
  if (positionals.length > most)
    throw new UsageError(`There is one argument too many: “${positionals[most]}”.`);
  return command.perform(positionals, values);
}

export async function main(args: string[]): Promise<number> {
  try {
    return await perform(args);
  } catch (thrown) {
    if (!(thrown instanceof LoadError || thrown instanceof UsageError)) throw thrown;
    process.stderr.write(
      printable(
        `${thrown.message}\n${thrown instanceof UsageError ? "See dispatch-playground --help.\n" : ""}`,
      ),
    );
    return EXIT.unusable;
  }
}
