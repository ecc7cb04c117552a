// How a body's editor gets its answers. Our compiler answers questions about calls, and TypeScript
// answers the rest from a hidden copy, the body's shadow.
import type { BodyContext, Shadow } from "../../../compiler/body-shadow";
import { createModel, monaco, typeScriptFor } from "./monaco";
import type { typescript } from "./monaco";

export type Model = monaco.editor.ITextModel;

/** Monaco hands its providers nothing but the model, so a body's context is looked up by it. */
const contexts = new WeakMap<Model, BodyContext>();

export function setContext(model: Model, context: BodyContext): void {
  contexts.set(model, context);
}

export function contextOf(model: Model): BodyContext {
  return contexts.get(model)!;
}

const hidden = createModel("typescript", "file:///body.ts");
export const SHADOW_FILE = hidden.uri.toString();

let latestQuestion: Promise<unknown> = Promise.resolve();

/** There is one hidden copy, so questions take turns. */
export function askTypeScript<T>(
  { text }: Shadow,
  ask: (worker: typescript.TypeScriptWorker) => Promise<T>,
): Promise<T> {
  const answer = latestQuestion.then(async () => {
    if (hidden.getValue() !== text) hidden.setValue(text);
    return ask(await typeScriptFor(hidden));
  });
  latestQuestion = answer.catch(() => undefined);
  return answer;
}

export function rangeIn(model: Model, start: number, end: number): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

/** TypeScript's answer about one name. */
export interface Described {
  displayParts?: { text: string }[];
}

export function descriptionOf(described: Described | undefined): string {
  return described?.displayParts?.map(({ text }) => text).join("") ?? "";
}
