// Puts a selection into words: why each method won or lost. Java's front end has its own `words`.
import { erased, hasArguments, NULL, OBJECT, signature } from "../types/expression";
import type { TypeName } from "../types/expression";
import { counted, listed, withArticle } from "../types/wording";
import { mechanismOf, traitsOf } from "./index";
import type { Call, Selection, Verdict } from "./mechanism";
import { callLabel, methodLabel, onOf } from "./operation";

/** A word or two, for the method's row in a node. */
export const VERDICT_LABELS: Record<Verdict["kind"], string> = {
  chosen: "runs",
  running: "running",
  "no-fit": "no fit",
  "not-exact": "not exact",
  unseen: "not seen",
  tied: "ties",
  "less-specific": "less specific",
  later: "not tested",
  farther: "farther",
  overridden: "overridden",
  boxes: "needs boxing",
  varargs: "needs varargs",
  "no-override": "no override",
  "other-overload": "not picked",
};

/** Whether the verdict is one that only an applicable method can get. */
export function applies({ kind }: Verdict): boolean {
  return !["running", "no-fit", "not-exact", "unseen", "later"].includes(kind);
}

/** "(Circle), (Square) and (Shape)", with any past the fourth counted. */
function listedMethods({ operation }: Call, methods: readonly number[]): string {
  const labels = methods.map((method) => methodLabel(operation, method));
  return listed(labels, "and", 4);
}

/** What sentences call the argument at a position. */
function nameAt({ operation, written }: Call, position: number): string {
  return written?.[position] ?? operation.params[position]!.name;
}

/** "b is a Square", said so that it is plain which of its types is meant. */
function argumentIs(call: Call, { seen }: Selection, position: number): string {
  const name = nameAt(call, position);
  const type = withArticle(seen[position]!);
  const { goesBy, passesFor } = mechanismOf(call.operation);
  const isReceiver = goesBy === "receiver" && position === 0;
  if (isReceiver && (call.running.length > 0 || call.isSuper)) return `super is ${type}`;
  if (seen[position] === NULL) return `${name} is null`;
  if (call.runTimeTypes[position] === NULL && goesBy === "run-time")
    return `${name} is null, whose run-time type is ${OBJECT}`;
  const isErased =
    goesBy !== "static" &&
    !hasArguments(seen[position]!) &&
    call.hierarchy.typeParams(seen[position]!).length > 0;
  if (isErased && erased(call.runTimeTypes[position]!) === seen[position])
    return `${name} is ${type} whose type arguments are erased`;
  if (seen[position] === call.runTimeTypes[position]) return `${name} is ${type}`;
  if (goesBy !== "run-time")
    return call.written
      ? `${name} has the static type ${seen[position]}`
      : `${name} is declared ${type}`;
  return passesFor && call.hierarchy.get(seen[position]!)
    ? `${name} is visited as ${type}`
    : `${name} is ${type}`;
}

/** One sentence on why a method won or lost. */
export function explainVerdict(call: Call, selection: Selection, method: number): string {
  if (selection.words) return selection.words.verdicts[method]!;
  const { operation, hierarchy } = call;
  const verdict = selection.verdicts[method]!;
  const label = methodLabel(operation, method);
  const on = onOf(operation, method);
  const rival = "to" in verdict ? methodLabel(operation, verdict.to) : "";
  const facts = (positions: number[]): string =>
    listed(positions.map((at) => argumentIs(call, selection, at)));
  switch (verdict.kind) {
    case "chosen":
    case "tied":
      return explainOutcome(call, selection);
    case "running":
      return `${label} is already running.`;
    case "no-fit":
      return `${facts(verdict.positions)}, so ${label} does not apply.`;
    case "not-exact":
      return `${facts(verdict.positions)}, and the map has ${label} under those exact classes only.`;
    case "unseen":
      return `${label} overloads and does not override, and the compiler cannot see it on ${withArticle(call.staticTypes[0]!)}.`;
    case "less-specific":
      return `${label} applies, but ${rival} is more specific.`;
    case "later":
      return `${label} is never tested, because the ${rival} test comes first and passes.`;
    case "farther": {
      const { position } = verdict;
      const nearer = onOf(operation, verdict.to)[position];
      const climb = `climbing from ${selection.seen[position]}, ${nameAt(call, position)}`;
      return `${label} applies, but ${climb} reaches ${nearer} before ${on[position]}.`;
    }
    case "overridden": {
      const isDefault =
        hierarchy.isInterface(on[0]!) && !hierarchy.isInterface(onOf(operation, verdict.to)[0]!);
      return isDefault
        ? `${label} is an interface default, and the class method ${rival} beats it.`
        : `${label} is overridden by ${rival}.`;
    }
    case "boxes":
      return `${label} would take a number or a boolean as an object, and Java first tries the overloads that need no such boxing.`;
    case "varargs":
    case "no-override":
      return `${label} is not chosen.`;
    case "other-overload":
      return `${label} applies, but the compiler picked the more specific overload ${callLabel(operation, verdict.picked)}.`;
  }
}

/** Stage one: what there is to choose from, and what the choice goes by. */
export function explainCandidates(call: Call, selection: Selection): string {
  if (selection.words) return selection.words.candidates;
  const { operation, running } = call;
  const { name, params, methods } = operation;
  const { picked, seen } = selection;
  const facts = listed(params.map((_, at) => argumentIs(call, selection, at)));
  if (running.length > 0) {
    const labels = running.map((method) => methodLabel(operation, method));
    return `next() chooses again without ${listed(labels)}: ${facts}.`;
  }
  if (params.length === 0) return `${name} has no parameters, so there is nothing to choose by.`;
  if (call.isSuper && picked)
    return `The compiler picks ${callLabel(operation, picked)} among the methods of ${seen[0]}, and with super the receiver's own class has no say.`;
  const inherited = inheritedAccept(call, selection);
  if (inherited !== undefined) return `${inherited}: ${facts}.`;
  if (picked && picked.length > 0) return explainPickedOverload(call, selection, picked);
  return `${name} has ${counted(methods.length, "method")} and goes by ${basisOf(call)}: ${facts}.`;
}

/** Under a visitor: a clause on the first argument that runs a superclass's `accept`, if any. */
function inheritedAccept(call: Call, { seen }: Selection): string | undefined {
  const { operation, hierarchy, runTimeTypes } = call;
  if (!traitsOf(operation).hops) return undefined;
  const at = seen.findIndex(
    (type, position) => type !== erased(runTimeTypes[position]!) && hierarchy.get(type),
  );
  if (at < 0) return undefined;
  const [own, owner] = [runTimeTypes[at]!, seen[at]!];
  return `${own} has no accept of its own, so it runs the one in ${owner}, where this is ${withArticle(owner)}`;
}

function explainPickedOverload(
  call: Call,
  selection: Selection,
  picked: readonly TypeName[],
): string {
  const { operation, staticTypes } = call;
  const declared = listed(
    operation.params.map((_, at) => `${nameAt(call, at)} as ${withArticle(staticTypes[at]!)}`),
  );
  const overload = callLabel(operation, picked);
  const receiver = argumentIs(call, selection, 0);
  return `The compiler sees ${declared} and picks the overload ${overload}; in the run ${receiver}.`;
}

/** The types that the mechanism chooses by, in words. */
function basisOf(call: Call): string {
  switch (mechanismOf(call.operation).goesBy) {
    case "static":
      return "the static types";
    case "run-time":
      return "the run-time types";
    case "receiver": {
      const rest = call.operation.params.length > 1 ? " and the static types of the rest" : "";
      return `the run-time type of ${nameAt(call, 0)}${rest}`;
    }
  }
}

function methodsWith({ verdicts }: Selection, keep: (verdict: Verdict) => boolean): number[] {
  return [...verdicts.keys()].filter((method) => keep(verdicts[method]!));
}

/** Stage two: which methods drop out. */
export function explainApplicable(call: Call, selection: Selection): string {
  if (selection.words) return selection.words.applicable;
  if (traitsOf(call.operation).rule === "first-listed") return explainLadder(call, selection);
  const out = methodsWith(selection, (verdict) => !applies(verdict) && verdict.kind !== "running");
  if (out.length === 1) return explainVerdict(call, selection, out[0]!);
  const fit = methodsWith(selection, applies);
  const [labels, types] = [listedMethods(call, fit), signature(selection.seen)];
  if (fit.length === 0) return `None of the methods applies to ${types}.`;
  if (fit.length === 1) return `Only ${labels} applies to ${types}.`;
  return `${labels} ${fit.length === 2 ? "both" : "all"} apply to ${types}.`;
}

function explainLadder(call: Call, selection: Selection): string {
  const failed = methodsWith(selection, ({ kind }) => kind === "no-fit");
  const [winner] = methodsWith(selection, applies);
  const fails = `${listedMethods(call, failed)} ${failed.length > 1 ? "tests fail" : "test fails"}`;
  if (winner === undefined)
    return failed.length > 0 ? `The ${fails}, and the ladder ends.` : "No test is left.";
  const passed = methodLabel(call.operation, winner);
  return failed.length > 0
    ? `Going down the ladder, the ${fails}, and the ${passed} test passes.`
    : `The ladder's first test, ${passed}, passes.`;
}

/** Stage three: the winner, or why there is none. */
export function explainOutcome(call: Call, selection: Selection): string {
  if (selection.words) return selection.words.outcome;
  return [outcomeSentence(call, selection), failingCast(call, selection)].filter(Boolean).join(" ");
}

/**
 * Through a raw type, an override of a generic method can be handed what it does not take. This is
 * the sentence on that, if it happens.
 */
function failingCast(call: Call, { outcome }: Selection): string | undefined {
  const { operation, hierarchy, runTimeTypes } = call;
  const isGenericMember =
    operation.typeParams?.length && mechanismOf(operation).goesBy === "receiver";
  if (outcome.kind !== "method" || !isGenericMember) return undefined;
  const inside = hierarchy.withVariables(operation.typeParams);
  const wanted = onOf(operation, outcome.method).map((type) =>
    erased(inside.withoutVariables(type)),
  );
  const at = runTimeTypes.findIndex(
    (type, position) => type !== "" && !hierarchy.fits(erased(type), wanted[position]!),
  );
  if (at < 1) return undefined;
  return `But ${nameAt(call, at)} is no ${wanted[at]}: casts are not checked here, and Java would throw a ClassCastException.`;
}

function outcomeSentence(call: Call, selection: Selection): string {
  const { operation } = call;
  const { outcome, verdicts } = selection;
  if (outcome.kind === "none") return explainGap(call, selection);
  if (outcome.kind === "ambiguous") return explainTie(call, selection, outcome.rivals);
  if (operation.params.length === 0) return `${operation.name} has one method, so it runs.`;
  const winner = methodLabel(operation, outcome.method);
  const { rule, hops } = traitsOf(operation);
  if (rule === "first-listed") return `${winner} is the first test to pass, so it runs.`;
  const runs =
    hops && call.running.length === 0 ? "so the visitor was written to run it" : "so it runs";
  // The sentence names the first loser that applies, and those that lost for the same reason.
  const losers = methodsWith(selection, applies).filter((method) => method !== outcome.method);
  const first = losers[0] === undefined ? undefined : verdicts[losers[0]]!;
  const lostAlike = losers.filter((method) => verdicts[method]!.kind === first?.kind);
  const alike = listedMethods(call, lostAlike);
  switch (first?.kind) {
    case "less-specific":
      return `${winner} is more specific than ${alike}, ${runs}.`;
    case "farther":
      return `The climb reaches ${winner} before ${alike}, so it runs.`;
    case "overridden":
      return `${winner} is the nearest override, ahead of ${alike}, so it runs.`;
    case "boxes":
      return `${winner} needs no boxing, unlike ${alike}, so it runs.`;
    case "other-overload":
      return `The compiler picked ${callLabel(operation, first.picked)}, and ${winner} is its nearest override, so it runs.`;
    default:
      return `${winner} is the only method${operation.methods.length > 1 ? " left" : ""}, ${runs}.`;
  }
}

function explainTie({ operation }: Call, selection: Selection, methods: readonly number[]): string {
  const rivals =
    selection.rivals?.map(signature) ?? methods.map((method) => methodLabel(operation, method));
  const apply = rivals.length > 2 ? "all apply, and none" : "both apply, and neither";
  const reason = `${listed(rivals, "and", 4)} ${apply} is more specific in every position`;
  return `${callLabel(operation, selection.seen)} is ambiguous: ${reason}.`;
}

function explainGap(call: Call, { seen, picked }: Selection): string {
  const { operation, isSuper, running } = call;
  if (running.length > 0 && mechanismOf(operation).goesBy === "receiver") {
    const [receiver] = onOf(operation, running.at(-1)!);
    return `Under virtual, next() is Java's super.${operation.name}(...), and no parent of ${receiver} has a method for ${callLabel(operation, seen.slice(1))}.`;
  }
  if (picked && isSuper)
    return `${callLabel(operation, picked)} is abstract in ${seen[0]}, so super has no body to run.`;
  if (picked && running.length === 0 && seen[0] === NULL)
    return `${nameAt(call, 0)} is null, so it has no class to run a method of. Java throws a NullPointerException.`;
  return `There is no method for ${callLabel(operation, seen)}.`;
}

/** The methods that fail on the fewest arguments, with the positions at which they do. */
export function nearestMisses(
  { verdicts }: Selection,
  most = 3,
): { method: number; positions: number[] }[] {
  const misses = verdicts.flatMap((verdict, method) =>
    "positions" in verdict ? [{ method, positions: verdict.positions }] : [],
  );
  return misses.sort((a, b) => a.positions.length - b.positions.length).slice(0, most);
}
