// Helpers for generated programs: dates as people write them.

/** A date's three numbers in the order written, or as day, month, year if it names its month; then its time of day. */
export function dateParts(value: unknown): { numbers: number[]; isDayFirst: boolean; time: number } | undefined {
  const pattern =
    /^(?:([a-z]{3,9})\.? (?:(\d\d?),? )?|(\d\d?)([-/. ])(\w+)\4)(\d{4})(?:,? (\d\d?):(\d\d)(?::(\d\d))? ?([ap]m)?)?$/;
  const [, name, day = "1", first, mark, second, year, hours = 0, minutes = 0, seconds = 0, half] =
    (typeof value === "string" && pattern.exec(value.toLowerCase())) || [];
  const months = "january february march april may june july august september october november december".split(" ");
  const word = name ?? second ?? "";
  const month = word.length < 3 ? Number(word) : months.findIndex((each) => each.startsWith(word)) + 1;
  if (!month) return undefined;
  const hour = half ? (Number(hours) % 12) + (half === "pm" ? 12 : 0) : Number(hours);
  const time = ((hour * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
  return { numbers: [Number(first ?? day), month, Number(year)], isDayFirst: word.length >= 3 || mark === ".", time };
}

/** Milliseconds for each value, if all but the blank ones are dates and it is clear which number is the day. */
export function timesOf(values: readonly unknown[]): (number | null)[] | undefined {
  if (values.some((value) => value !== null && value !== "" && !dateParts(value))) return undefined;
  const dates = values.map(dateParts);
  const known = dates.flatMap((date) => (date ? [date.numbers] : []));
  const spansYears = known.some(([, , year]) => year !== known[0]![2]);
  // The day is the number that passes 12 or, in monthly data, the one that is always 1.
  const dayAt =
    [0, 1].find((at) => known.some((numbers) => numbers[at]! > 12)) ??
    [0, 1].find((at) => spansYears && known.every((numbers) => numbers[at] === 1));
  if (dayAt === undefined && dates.some((date) => date && !date.isDayFirst)) return undefined;
  return dates.map((date) => {
    if (!date) return null;
    const [a, b, year] = date.numbers;
    return date.time + (date.isDayFirst || dayAt === 0 ? Date.UTC(year!, b! - 1, a) : Date.UTC(year!, a! - 1, b));
  });
}
