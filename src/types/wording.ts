// Small pieces of English that messages share.

export function withArticle(noun: string): string {
  if (noun === "null") return noun;
  return `${/^(?!Uni|Us|Eu|One)[AEIOU]/i.test(noun) ? "an" : "a"} ${noun}`;
}

/** "a, b and c". Past `most` entries the rest are counted. */
export function listed(words: readonly string[], conjunction = "and", most = 8): string {
  const shown =
    words.length > most ? [...words.slice(0, most - 1), `${words.length - most + 1} more`] : words;
  return shown.length < 2
    ? shown.join("")
    : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

export function counted(count: number, noun: string): string {
  return `${withCommas(count)} ${count === 1 ? noun : plural(noun)}`;
}

/** Writes `12,000`. `toLocaleString` would too, but its first call adds 25 ms to every start. */
export function withCommas(count: number): string {
  return String(count).replace(/(?<!\.\d*)\B(?=(\d{3})+\b)/g, ",");
}

export function plural(noun: string): string {
  if (/(s|x|z|ch|sh)$/.test(noun)) return `${noun}es`;
  return /[^aeiou]y$/.test(noun) ? `${noun.slice(0, -1)}ies` : `${noun}s`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function uncapitalized(text: string): string {
  return text.charAt(0).toLowerCase() + text.slice(1);
}

export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

const LONGEST_TYPO = 80;

/** The known word that `word` is a likely typo of, if there is one. */
export function closestWord(word: string, known: Iterable<string>): string | undefined {
  if (word.length > LONGEST_TYPO) return undefined;
  let best: string | undefined;
  // One slip is allowed for every three letters, up to three slips.
  let bestDistance = Math.min(3, Math.floor(word.length / 3)) + 1;
  for (const candidate of known) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

/** " Did you mean X?" when one of the known words is a likely typo away, else "". */
export function didYouMean(word: string, known: Iterable<string>): string {
  const meant = closestWord(word, known);
  return meant === undefined ? "" : ` Did you mean ${meant}?`;
}

/** Insertions, deletions, replacements and swaps of neighbours each count one. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(
        previous[j]! + 1,
        row[j - 1]! + 1,
        replaced,
        swapped ? older[j - 2]! + 1 : Infinity,
      );
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length]!;
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
