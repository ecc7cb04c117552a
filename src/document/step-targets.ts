// A lesson's steps point at wires, methods and rows by index, and any edit may shift those.
import { canonicalJson } from "./canonical-json";
import { javaTextIn } from "./java-sources";
import type { Playground } from "./schema";
import type { GuideStep } from "./teaching";

type List = readonly unknown[] | undefined;

/** Where a part of a list stands after an edit. Undefined if it is gone. */
function indexAfter(index: number, before: List, after: List): number | undefined {
  if (!before || !after || before === after || index >= before.length) return index;
  const old = before.map(canonicalJson);
  const now = after.map(canonicalJson);
  const growth = now.length - old.length;
  if (growth === 0 && old[index] === now[index]) return index;

  // The ends that the edit left alone are set aside first, because a list may hold equal parts.
  let start = 0;
  while (start < old.length && old[start] === now[start]) start++;
  let end = old.length;
  while (end > start && end + growth > start && old[end - 1] === now[end + growth - 1]) end--;
  if (index < start) return index;
  if (index >= end) return index + growth;

  const found = now.slice(start, end + growth).indexOf(old[index]!);
  if (found >= 0) return start + found;
  // A part that was only changed or renamed is still in its place.
  return growth === 0 ? index : undefined;
}

function methodsOf({ operations }: Playground, name: string | undefined): List {
  return operations.find((operation) => operation.name === name)?.methods;
}

function rowsOf({ nodes }: Playground, id: string | undefined): List {
  const node = nodes.find((each) => each.id === id);
  if (node?.kind === "source") return node.items;
  // What a factory does otherwise is its last row.
  if (node?.kind === "factory") return [...node.rows, "otherwise"];
  return node && "rows" in node ? node.rows : undefined;
}

/** An empty entry comes first, since lines count from 1. */
function linesOf(playground: Playground, file: string | undefined): List {
  const text = javaTextIn(playground, file);
  return text === undefined ? undefined : ["", ...text.split(/\r\n?|\n/)];
}

function followedPlace(
  at: GuideStep["at"],
  before: Playground,
  after: Playground,
): GuideStep["at"] {
  if (!at) return at;
  const lists = {
    wire: [before.wires, after.wires],
    method: [methodsOf(before, at.operation), methodsOf(after, at.operation)],
    row: [rowsOf(before, at.node), rowsOf(after, at.node)],
    line: [linesOf(before, at.file), linesOf(after, at.file)],
  } as const;
  const followed = { ...at };
  for (const key of ["wire", "method", "row", "line"] as const) {
    const [old, now] = lists[key];
    const index = at[key] === undefined ? undefined : indexAfter(at[key], old, now);
    if (index === undefined) delete followed[key];
    else followed[key] = index;
  }
  return followed;
}

/** A move's `from` follows its method. Its `to` shifts only as methods come and go. */
function followedTrial(
  trial: GuideStep["try"],
  before: Playground,
  after: Playground,
): GuideStep["try"] {
  if (trial?.kind !== "move-method") return trial;
  const old = methodsOf(before, trial.operation);
  const now = methodsOf(after, trial.operation);
  const from = indexAfter(trial.from, old, now);
  const to = old?.length === now?.length ? trial.to : (indexAfter(trial.to, old, now) ?? trial.to);
  return from === undefined ? undefined : { ...trial, from, to };
}

function followedGuideStep(guideStep: GuideStep, before: Playground, after: Playground): GuideStep {
  const { at: oldPlace, try: oldTrial, ...rest } = guideStep;
  const at = followedPlace(oldPlace, before, after);
  const trial = followedTrial(oldTrial, before, after);
  if (canonicalJson([at, trial]) === canonicalJson([oldPlace, oldTrial])) return guideStep;
  return { ...rest, ...(at && { at }), ...(trial && { try: trial }) };
}

/** `after`, with each step pointing at what it did in `before`, unless that is gone. */
export function withGuideStepsOnTheirTargets(before: Playground, after: Playground): Playground {
  if (!after.steps) return after;
  const steps = after.steps.map((each) => followedGuideStep(each, before, after));
  return steps.every((each, index) => each === after.steps![index]) ? after : { ...after, steps };
}
