// A step's trial changes the playground from that step on. Going back takes it away, and leaves the
// learner's own edits.
import { produce } from "immer";
import { canonicalJson } from "./canonical-json";
import { fixEdit, fixLabel } from "./fixes";
import { NO_CHANGE } from "./flow-edits";
import { javaTextIn, putJavaFile } from "./java-sources";
import { moveMethod, removeMethod } from "./method-edits";
import type { Edit, Playground } from "./schema";
import { withGuideStepsOnTheirTargets } from "./step-targets";
import type { Trial } from "./teaching";

type TrialOf<Kind> = Extract<Trial, { kind: Kind }>;

/** The playground on both sides of one step's trial. */
interface Tried {
  before: Playground;
  after: Playground;
}

/** A playground with some trials applied. `tried` has an entry for every step so far. */
export interface TrialState {
  playground: Playground;
  tried: readonly Tried[];
}

export function trialLabel(trial: Trial): string {
  return trial.kind === "replace-java" ? trial.label : fixLabel(trial);
}

function replacing(file: string, find: string, put: string): Edit {
  return (playground) => {
    const text = javaTextIn(playground, file);
    if (text === undefined || find === "") return playground;
    return putJavaFile({ name: file, text: text.replace(find, () => put) })(playground);
  };
}

function trialEdit(trial: Trial): Edit {
  return trial.kind === "replace-java"
    ? replacing(trial.file, trial.find, trial.put)
    : fixEdit(trial);
}

/**
 * The object and the key of the one setting that a step's trial changes. The trial is read from the
 * playground that is given, because things may have been renamed since it was applied.
 */
function settingOf(
  playground: Playground,
  guideStep: number,
): [holder: object | undefined, key: string] {
  const trial = playground.steps?.[guideStep]?.try;
  if (trial?.kind === "set-variance")
    return [playground.types.find(({ name }) => name === trial.type), "params"];
  if (!trial || trial.kind === "replace-java") return [undefined, ""];
  const operation = playground.operations.find(({ name }) => name === trial.operation);
  if (trial.kind === "reify")
    return [operation ?? playground.nodes.find(({ id }) => id === trial.node), "generics"];
  if (trial.kind === "visitor-options") return [operation, "visitor"];
  return operation ? [operation, "mechanism"] : [playground.javaRun?.mechanisms, trial.operation];
}

/** A setting that the learner has changed since the trial stays as they set it. */
function restoringSetting(guideStep: number, { before, after }: Tried): Edit {
  const valueIn = (playground: Playground): unknown => {
    const [holder, key] = settingOf(playground, guideStep);
    return holder && Reflect.get(holder, key);
  };
  return (playground) => {
    if (canonicalJson(valueIn(playground)) !== canonicalJson(valueIn(after))) return playground;
    const old = valueIn(before);
    return produce(playground, (draft) => {
      const [holder = {}, key] = settingOf(draft, guideStep);
      if (old === undefined) Reflect.deleteProperty(holder, key);
      else Reflect.set(holder, key, old);
    });
  };
}

/** A method whose body the learner has written is theirs, and stays. */
function removingMethod({ operation, on }: TrialOf<"add-method">, { before, after }: Tried): Edit {
  const known = new Set(before.operations.flatMap(({ methods }) => methods.map(canonicalJson)));
  const added = after.operations
    .flatMap(({ methods }) => methods)
    .find((each) => !known.has(canonicalJson(each)));
  return (playground) => {
    const methods = playground.operations.find(({ name }) => name === operation)?.methods ?? [];
    const at = methods.findIndex(
      (method) => method.on.join() === on.join() && method.body === added?.body,
    );
    return at < 0 ? playground : removeMethod(operation, at)(playground);
  };
}

/** The file may have been renamed since the trial, so `tried` is read under the name it had. */
function restoringJava(
  { file, find, put }: TrialOf<"replace-java">,
  guideStep: number,
  { before, after }: Tried,
): Edit {
  const { file: oldName } = before.steps![guideStep]!.try as TrialOf<"replace-java">;
  const text = javaTextIn(before, oldName);
  return (playground) =>
    text !== undefined && javaTextIn(playground, file) === javaTextIn(after, oldName)
      ? putJavaFile({ name: file, text })(playground)
      : replacing(file, put, find)(playground);
}

function undoing(trial: Trial, guideStep: number, tried: Tried): Edit {
  if (trial.kind === "replace-java") return restoringJava(trial, guideStep, tried);
  if (trial.kind === "add-method") return removingMethod(trial, tried);
  if (trial.kind !== "move-method") return restoringSetting(guideStep, tried);
  // A moved method is followed to its new place, so `from` equals `to` until the learner moves it.
  const { from } = tried.before.steps![guideStep]!.try as TrialOf<"move-method">;
  return trial.from === trial.to ? moveMethod(trial.operation, trial.from, from) : NO_CHANGE;
}

function withoutLast({ playground, tried }: TrialState): TrialState {
  const guideStep = tried.length - 1;
  const last = tried[guideStep]!;
  const trial = playground.steps?.[guideStep]?.try;
  const earlier = tried.slice(0, -1);
  if (playground === last.after) return { playground: last.before, tried: earlier };
  if (!trial || last.before === last.after) return { playground, tried: earlier };
  const undone = withGuideStepsOnTheirTargets(
    playground,
    undoing(trial, guideStep, last)(playground),
  );
  return { playground: undone, tried: earlier };
}

function withNext({ playground: before, tried }: TrialState): TrialState {
  const trial = before.steps?.[tried.length]?.try;
  const after = trial ? withGuideStepsOnTheirTargets(before, trialEdit(trial)(before)) : before;
  return { playground: after, tried: [...tried, { before, after }] };
}

/** The playground with the trials of its first `count` steps, and of no others. */
export function withTrials(count: number, from: TrialState): TrialState {
  let current = from;
  while (current.tried.length > count) current = withoutLast(current);
  while (current.tried.length < count) current = withNext(current);
  return current;
}

/** The playground as a step's question finds it, with that step's trial applied. */
export function playgroundAtGuideStep(playground: Playground, guideStep: number): Playground {
  return withTrials(guideStep + 1, { playground, tried: [] }).playground;
}
