// Takes an element's arguments in pipe text off the front of their list.
import type { Playground } from "../document/schema";
import type { Argument } from "../formats/pipe/syntax";
import { ArgumentError } from "../formats/pipe/vocabulary";
import { namesIn, normalized, OBJECT, PRIMITIVES } from "../types/expression";
import type { Value } from "../types/type-schemas";
import { didYouMean } from "../types/wording";
import { adoptTypes, itemOf } from "./adopt";
import { KITS } from "./kits";

const isNumber = ({ text, isQuoted }: Argument): boolean =>
  !isQuoted && /^-?\.?\d/.test(text) && Number.isFinite(Number(text));

/** The names in the kits and in the playground. */
export function declaredNames(playground: Playground, key: "types" | "operations"): string[] {
  return [...KITS, playground].flatMap((each) => each[key].map(({ name }) => name));
}

/** Each method takes the next argument, or leaves it and gives undefined if it does not fit. */
export class ArgumentReader {
  /** Gains the kit types that the arguments name. */
  playground: Playground;
  private readonly args: Argument[];

  constructor(args: Argument[], playground: Playground) {
    this.args = args;
    this.playground = playground;
  }

  take(fits: (arg: Argument) => boolean): string | undefined {
    return this.args[0] && fits(this.args[0]) ? this.args.shift()!.text : undefined;
  }

  number(): number | undefined {
    return this.args[0] && isNumber(this.args[0]) ? Number(this.args.shift()!.text) : undefined;
  }

  count(): number | undefined {
    return /^\d{1,15}$/.test(this.args[0]?.text ?? "") ? this.number() : undefined;
  }

  /** Any argument, in quotes or not. */
  text(): string | undefined {
    return this.args.shift()?.text;
  }

  quoted(): string | undefined {
    return this.take(({ isQuoted }) => isQuoted);
  }

  word<T extends string>(...choices: T[]): T | undefined {
    return this.take(({ text, isQuoted }) => !isQuoted && choices.includes(text as T)) as
      T | undefined;
  }

  /** The type that the text names, if it is known. Kit types in it are added to `playground`. */
  private adopted(text: string): string | undefined {
    const known = [...declaredNames(this.playground, "types"), ...PRIMITIVES, OBJECT];
    if (text === "" || !namesIn(text).every((name) => known.includes(name))) return undefined;
    this.playground = adoptTypes(namesIn(text))(this.playground);
    return normalized(text);
  }

  type(): string | undefined {
    const [next] = this.args;
    const type = next && !next.isQuoted ? this.adopted(next.text) : undefined;
    if (type !== undefined) this.args.shift();
    return type;
  }

  value(): Value | undefined {
    const keyword = this.word("true", "false", "null");
    if (keyword !== undefined) return JSON.parse(keyword) as Value;
    const type = this.type();
    return type === undefined ? (this.number() ?? this.quoted()) : itemOf(type, this.playground);
  }

  /** Reads `left=Type`. */
  pair(leftIsType: boolean): [string, string] | undefined {
    const [, left, right] = /^(.+)=(.+)$/.exec(this.args[0]?.text ?? "") ?? [];
    if (left === undefined || right === undefined) return undefined;
    const unknown = [right, ...(leftIsType ? [left] : [])].find(
      (name) => this.adopted(name) === undefined,
    );
    if (unknown !== undefined) {
      const guess = didYouMean(unknown, declaredNames(this.playground, "types"));
      throw new ArgumentError(`there is no type called “${unknown}”.${guess}`);
    }
    this.args.shift();
    return [left, right];
  }

  /** Calls `next` until it finds nothing more. */
  several<T>(next: () => T | undefined): T[] | undefined {
    const all: T[] = [];
    for (let one = next(); one !== undefined; one = next()) all.push(one);
    return all.length > 0 ? all : undefined;
  }

  /** For an argument that must be there. */
  required<T>(value: T | undefined, usage: string): T {
    return value === undefined ? this.refuse(usage) : value;
  }

  /** Throws an error that shows `usage` as an example. */
  refuse(usage: string): never {
    const guess = didYouMean(this.args[0]?.text ?? "", [
      ...declaredNames(this.playground, "types"),
      ...declaredNames(this.playground, "operations"),
    ]);
    throw new ArgumentError(`write it as ${usage}.${guess}`);
  }
}
