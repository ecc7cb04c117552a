// Where a learner is in the guide. It is kept in this browser, under a hash of the guide's words.
import * as z from "zod/mini";
import { create } from "zustand";
import type { Playground } from "../../../document/schema";
import { readPreference, writePreference } from "../storage/preferences";

const predictionSchema = z.object({
  /** Absent if the answer was revealed without a guess. */
  guess: z.optional(z.string()),
  /** What the run gave. It is kept, since the learner may go on to change the playground. */
  answer: z.optional(z.string()),
});

const placeSchema = z.object({
  /** The guide's current step. One past the last is the recap. */
  index: z.int().check(z.gte(0)),
  /** By the index of the guide's step. */
  predictions: z.record(z.string(), predictionSchema),
  /** The button of this step's trial has been pressed. */
  hasTried: z.boolean(),
  shownHints: z.int(),
  /** The learner has changed the playground, so the author's feedback may not fit. */
  isEdited: z.boolean(),
});

export type Prediction = z.output<typeof predictionSchema>;
export type GuidePlace = z.output<typeof placeSchema>;

export const FIRST_PLACE: GuidePlace = {
  index: 0,
  predictions: {},
  hasTried: false,
  shownHints: 0,
  isEdited: false,
};

export const useGuidePlace = create<GuidePlace>(() => FIRST_PLACE);

const KEY = "dispatch-playground:places";
const MOST_PLACES = 200;

function nameOf({ title, steps = [], exercise }: Playground): string {
  const words = JSON.stringify([
    steps.map(({ text, question }) => [text, question?.choices]),
    exercise?.goal,
  ]);
  const hash = [...words].reduce(
    (sum, letter) => (Math.imul(sum, 31) + letter.charCodeAt(0)) | 0,
    0,
  );
  return `${title.slice(0, 60)} ${hash}`;
}

/** The latest first. */
function storedPlaces(): [string, GuidePlace][] {
  try {
    return z
      .array(z.tuple([z.string(), placeSchema]))
      .parse(JSON.parse(readPreference(KEY) ?? "[]"));
  } catch {
    return [];
  }
}

export function storedPlace(playground: Playground): GuidePlace | undefined {
  return new Map(storedPlaces()).get(nameOf(playground));
}

export function storePlace(playground: Playground, place: GuidePlace): void {
  const name = nameOf(playground);
  const others = storedPlaces().filter(([each]) => each !== name);
  writePreference(KEY, JSON.stringify([[name, place], ...others].slice(0, MOST_PLACES)));
}

export function forgetPlaces(): void {
  writePreference(KEY, "[]");
}

export function predict(guideStep: number, prediction: Prediction): void {
  useGuidePlace.setState(({ predictions }) => ({
    predictions: { ...predictions, [guideStep]: prediction },
  }));
}
