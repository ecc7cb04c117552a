// A puzzle is named by its level and its seed. `#lesson=puzzle-2-1234` always opens the same one.
export interface PuzzleName {
  level: number;
  seed: number;
}

export const LEVELS: Record<string, string> = { 1: "One rule", 2: "Two rules", 3: "Exam" };
export const LAST_SEED = 999_999_999;

export function puzzleSlug({ level, seed }: PuzzleName): string {
  return `puzzle-${level}-${seed}`;
}

export function puzzleTitle({ level, seed }: PuzzleName): string {
  return `Puzzle ${level}-${seed}`;
}

export function puzzleFromSlug(slug: string): PuzzleName | undefined {
  const [, level, seed] = /^puzzle-([123])-(\d{1,9})$/.exec(slug) ?? [];
  return level === undefined ? undefined : { level: Number(level), seed: Number(seed) };
}

export function puzzleFromTitle(title: string): PuzzleName | undefined {
  return puzzleFromSlug(title.replace(/^Puzzle /, "puzzle-"));
}

export function puzzleAfter({ level, seed }: PuzzleName, count = 1): PuzzleName {
  return { level, seed: (seed + count) % (LAST_SEED + 1) };
}

export function randomSeed(): number {
  return Math.floor(Math.random() * 100_000);
}
