// QuickJS knows no locales, so the host answers for the methods that need one. Only JSON goes
// either way.
import { messageOf } from "../types/wording";
import type { LocaleAnswer, LocaleQuestion } from "./guest/locale-methods";

type Method = (...args: unknown[]) => string | number;

interface Owner {
  /** Makes the receiver again from the text that the guest sent. */
  revive(text: string): unknown;
  names: string[];
}

const DATE_METHODS = [
  "toLocaleString",
  "toLocaleDateString",
  "toLocaleTimeString",
  "toString",
  "toTimeString",
];

const OWNERS = new Map<string, Owner>([
  [
    "String",
    { revive: String, names: ["localeCompare", "toLocaleLowerCase", "toLocaleUpperCase"] },
  ],
  ["Number", { revive: Number, names: ["toLocaleString"] }],
  ["BigInt", { revive: BigInt, names: ["toLocaleString"] }],
  ["Date", { revive: (time) => new Date(Number(time)), names: DATE_METHODS }],
]);

/** The methods to hand over, by the class that has them. */
export const LOCALE_METHODS = Object.fromEntries(
  [...OWNERS].map(([owner, { names }]) => [owner, names]),
);

export function answerLocaleQuestion(json: string): string {
  let answer: LocaleAnswer;
  try {
    const { owner, name, receiver, args } = JSON.parse(json) as LocaleQuestion;
    const { revive, names } = OWNERS.get(owner)!;
    if (!names.includes(name)) throw new TypeError(`${name} is not a function`);
    const value = revive(receiver) as Record<string, Method>;
    answer = { value: value[name]!(...args.map(([given]) => given)) };
  } catch (thrown) {
    answer = { fault: messageOf(thrown), isRangeError: thrown instanceof RangeError };
  }
  return JSON.stringify(answer);
}
