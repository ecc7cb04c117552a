// The built-in playgrounds. A lesson's slug is its file's name, and is permanent.
import { withJavaLoaded } from "../compiler/load-java";
import { LoadError, loadPlayground } from "../document/load";
import type { Playground } from "../document/schema";
import { didYouMean, shortened } from "../types/wording";
import firstLesson from "./lessons/collisions.json";
import { puzzleFromSlug } from "./practice/slugs";

const FILES = import.meta.glob<unknown>(
  ["./lessons/*.json", "./exercises/*.json", "!./lessons/collisions.json"],
  { import: "default" },
);

export const FIRST_LESSON = "collisions";

const BY_SLUG = new Map(
  Object.entries(FILES).map(([path, load]) => [path.replace(/^.*\/|\.json$/g, ""), load]),
);

// The first visit should not wait for one more request.
BY_SLUG.set(FIRST_LESSON, () => Promise.resolve(firstLesson));

export const LESSON_SLUGS: readonly string[] = [...BY_SLUG.keys()];

/** Each lesson is fetched when it is opened, to keep the first load small. */
export async function loadLesson(slug: string): Promise<Playground> {
  if (BY_SLUG.has(slug)) return withJavaLoaded(loadPlayground(await BY_SLUG.get(slug)!()));
  const puzzle = puzzleFromSlug(slug);
  if (puzzle) return withJavaLoaded((await import("./practice/puzzle")).puzzlePlayground(puzzle));
  const isCutShort = LESSON_SLUGS.some((known) => known.startsWith(slug));
  const advice = isCutShort ? " The link may be incomplete." : didYouMean(slug, LESSON_SLUGS);
  throw new LoadError(`There is no lesson called “${shortened(slug, 60)}”.${advice}`);
}

/** Whether this has a built-in exercise's title and goal, but not all of its checks. */
export async function lacksBuiltInChecks({ title, exercise }: Playground): Promise<boolean> {
  const { default: catalog } = await import("./catalog.json");
  const slug = catalog.find((entry) => entry.title === title)?.slug;
  const original = slug === undefined ? undefined : (await loadLesson(slug)).exercise;
  if (!original || original.goal !== exercise?.goal) return false;
  const kept = new Set(exercise.checks.map((check) => check.title));
  return original.checks.some((check) => !kept.has(check.title));
}
