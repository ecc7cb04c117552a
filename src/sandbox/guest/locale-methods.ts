// Hands the methods that need a locale to the host, where `../locale` answers.

export interface LocaleQuestion {
  owner: string;
  name: string;
  /** As text, which unlike JSON keeps NaN, -0 and a bigint. */
  receiver: string;
  /** Each in a list of its own, which is empty for `undefined`. */
  args: unknown[][];
}

export type LocaleAnswer = { value: string | number } | { fault: string; isRangeError: boolean };

type Localized = (this: { valueOf(): unknown }, ...args: unknown[]) => unknown;

function defineMethod(owner: string, name: string, value: Localized): void {
  const { prototype } = Reflect.get(globalThis, owner) as { prototype: object };
  Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

export function installLocales(
  ask: (question: string) => string,
  methods: Record<string, string[]>,
): void {
  for (const [owner, names] of Object.entries(methods)) {
    for (const name of names) {
      defineMethod(owner, name, function (...given) {
        const own = this.valueOf();
        const passed = name === "localeCompare" ? [String(given[0]), ...given.slice(1)] : given;
        const args = passed.slice(0, 3).map((arg) => (arg === undefined ? [] : [arg]));
        const question: LocaleQuestion = {
          owner,
          name,
          receiver: Object.is(own, -0) ? "-0" : String(own),
          args,
        };
        const answer = JSON.parse(ask(JSON.stringify(question))) as LocaleAnswer;
        if ("value" in answer) return answer.value;
        throw new (answer.isRangeError ? RangeError : TypeError)(answer.fault);
      });
    }
  }
  defineMethod("Array", "toLocaleString", function (...given) {
    const items = this as ({ toLocaleString(...args: unknown[]): string } | null)[];
    return Array.from(items, (item) => item?.toLocaleString(...given) ?? "").join(",");
  });
}
