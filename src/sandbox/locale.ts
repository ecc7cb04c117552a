// QuickJS knows no locales, so the host answers for the methods that need one. Only JSON goes
// either way.
import { messageOf } from "../types/wording";
import type { LocaleAnswer, LocaleQuestion } from "./guest/locale-methods";

type Method = (...args: unknown[]) => string | number;

const METHODS = new Map<string, [revive: (text: string) => unknown, names: string[]]>([
  ["String", [String, ["localeCompare", "toLocaleLowerCase", "toLocaleUpperCase"]]],
  ["Number", [Number, ["toLocaleString"]]],
  ["BigInt", [BigInt, ["toLocaleString"]]],
  [
    "Date",
    [
      (time) => new Date(Number(time)),
      ["toLocaleString", "toLocaleDateString", "toLocaleTimeString", "toString", "toTimeString"],
    ],
  ],
]);

/** The methods to hand over, by the class that has them. */
export const LOCALE_METHODS = Object.fromEntries(
  [...METHODS].map(([owner, [, names]]) => [owner, names]),
);

export function answerLocaleQuestion(json: string): string {
  let answer: LocaleAnswer;
  try {
    const { owner, name, receiver, args } = JSON.parse(json) as LocaleQuestion;
    const [revive, names] = METHODS.get(owner)!;
    if (!names.includes(name)) throw new TypeError(`${name} is not a function`);
    const value = revive(receiver) as Record<string, Method>;
    answer = { value: value[name]!(...args.map(([given]) => given)) };
  } catch (thrown) {
    answer = { fault: messageOf(thrown), isRangeError: thrown instanceof RangeError };
  }
  return JSON.stringify(answer);
}
