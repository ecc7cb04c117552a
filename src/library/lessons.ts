// The built-in playgrounds. A lesson's slug is its file's name, and is permanent.
import { LoadError, loadPlayground } from "../document/load";
import type { Playground } from "../document/schema";
import { didYouMean, shortened } from "../types/wording";

const FILES = import.meta.glob<unknown>("./lessons/*.json", { import: "default" });

export const FIRST_LESSON = "collisions";

export const LESSON_SLUGS: readonly string[] = Object.keys(FILES).map((path) =>
  path.slice("./lessons/".length, -".json".length),
);

/** Each lesson is fetched when it is opened, to keep the first load small. */
export async function loadLesson(slug: string): Promise<Playground> {
  if (LESSON_SLUGS.includes(slug)) return loadPlayground(await FILES[`./lessons/${slug}.json`]!());
  const isCut = LESSON_SLUGS.some((known) => known.startsWith(slug));
  const advice = isCut ? " The link may be incomplete." : didYouMean(slug, LESSON_SLUGS);
  throw new LoadError(`There is no lesson called “${shortened(slug, 60)}”.${advice}`);
}
