// The problems of calling an operation with given static types: a compile error, or the gaps and
// ties that some values would hit.
import { isJavaPrimitive, isNullable, nonNull, signature } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { error, warning } from "../types/problem";
import type { Fix, Place, Problem } from "../types/problem";
import { counted, listed } from "../types/wording";
import { explainOutcome, explainVerdict, nearestMisses, settlingFix } from "./explain";
import { mechanismOf } from "./index";
import { lowered, runTimeTypesFor } from "./lowering";
import type { Call, Selection } from "./mechanism";
import { callLabel } from "./operation";
import type { Operation } from "./operation";

/**
 * How many method checks one search may make. Four arguments over many classes have too many
 * combinations to try them all.
 */
const BUDGET = 1_500_000;
/** The budget for an answer that is needed within a few milliseconds. */
const SMALL_BUDGET = 20_000;
/** All the searches of one compilation may spend this many budgets. */
const BUDGETS = 3;
const MOST_TIES = 10;
const NAMED_GAPS = 4;
const GAP_FIXES = 2;

function fixesFor(call: Call, selection: Selection): Fix[] {
  const fix = settlingFix(call, selection);
  return fix ? [fix] : [];
}

/**
 * The error that a compiler would give for this call, under a mechanism that decides before the
 * run. `isGuess` says that some static type was not known, so Java's verdict is not claimed.
 */
export function compileError(
  operation: Operation,
  hierarchy: Hierarchy,
  staticTypes: readonly TypeName[],
  place: Place,
  { isSuper, written, isGuess }: Pick<Call, "isSuper" | "written"> & { isGuess?: boolean } = {},
): Problem | undefined {
  // No run-time type is known yet. A blank one makes the sentences speak of static types.
  const runTimeTypes = staticTypes.map(() => "");
  const call = { operation, hierarchy, staticTypes, runTimeTypes, running: [], isSuper, written };
  const selection = mechanismOf(operation).failedBinding?.(call);
  if (!selection) return undefined;
  const isGap = selection.outcome.kind === "none";
  const reasons = isGap
    ? nearestMisses(selection).map(({ method }) => explainVerdict(call, selection, method))
    : [];
  // Java would go on to unbox a `number?`, so such a call might compile there.
  const isBoxed = staticTypes.some((type) => isNullable(type) && isJavaPrimitive(nonNull(type)));
  const rule = isGuess || (isGap && isBoxed) ? [] : ["Java's rule: this call does not compile."];
  const message = [explainOutcome(call, selection), ...reasons, ...rule].join(" ");
  const fixes = fixesFor({ ...call, runTimeTypes: staticTypes }, selection);
  if (isGap && !isSuper && !operation.own)
    fixes.push({ kind: "use-mechanism", operation: operation.name, mechanism: "multimethod" });
  return error(isGap ? "no-method" : "ambiguous", message, place, fixes);
}

/** The run-time types of one argument, in groups whose members no method tells apart. */
function alikeTypes(
  operation: Operation,
  hierarchy: Hierarchy,
  position: number,
  staticType: TypeName,
): TypeName[][] {
  const named = [
    ...new Set(
      lowered(operation, mechanismOf(operation), hierarchy).methods.map(({ on }) => on[position]!),
    ),
  ];
  const groups = new Map<string, TypeName[]>();
  for (const type of runTimeTypesFor(operation, hierarchy, staticType)) {
    const seen = mechanismOf(operation).passesFor?.(operation, hierarchy, position, type) ?? type;
    // An exact map tells a type from its subtypes, so the key tells "=" from "<".
    const key = named
      .map((on) => (on === seen ? "=" : hierarchy.isSubtype(seen, on) ? "<" : "-"))
      .join("");
    groups.set(key, [...(groups.get(key) ?? []), type]);
  }
  return [...groups.values()];
}

/** Every way to take one entry from each list, first list outermost. */
export function* combinations<T>(
  lists: readonly (readonly T[])[],
  taken: T[] = [],
): Generator<T[]> {
  const list = lists[taken.length];
  if (!list) yield taken;
  else for (const entry of list) yield* combinations(lists, [...taken, entry]);
}

/** Run-time types for each kind of call that the methods tell apart. Undefined if too many. */
export function sampleCalls(
  operation: Operation,
  hierarchy: Hierarchy,
  staticTypes: readonly TypeName[],
): TypeName[][] | undefined {
  const samples = staticTypes.map((type, at) =>
    alikeTypes(operation, hierarchy, at, type).map(([first]) => first!),
  );
  const checks = samples.reduce(
    (product, { length }) => product * length,
    operation.methods.length,
  );
  return checks > SMALL_BUDGET ? undefined : [...combinations(samples)];
}

/**
 * The methods that a call with these static types may run first. Undefined if there are too many
 * calls to try.
 */
export function reachableMethods(
  operation: Operation,
  hierarchy: Hierarchy,
  staticTypes: readonly TypeName[],
): number[] | undefined {
  return sampleCalls(operation, hierarchy, staticTypes)?.flatMap((runTimeTypes) => {
    const { outcome } = mechanismOf(operation).select({
      operation,
      hierarchy,
      staticTypes,
      runTimeTypes,
      running: [],
    });
    return outcome.kind === "method" ? outcome.method : [];
  });
}

/** The searches made so far, and their cost. Each compilation has a hierarchy of its own. */
const searches = new WeakMap<Hierarchy, Account>();

interface Account {
  found: Map<string, Problem[]>;
  spent: number;
  budget: number;
}

function accountOf(hierarchy: Hierarchy): Account {
  if (!searches.has(hierarchy))
    searches.set(hierarchy, { found: new Map(), spent: 0, budget: BUDGET });
  return searches.get(hierarchy)!;
}

/**
 * Keeps the searches on this hierarchy to a few milliseconds. A search that needs longer ends with
 * the warning `too-many-calls`.
 */
export function limitSearches(hierarchy: Hierarchy): void {
  accountOf(hierarchy).budget = SMALL_BUDGET;
}

export function gapsAndTies(
  operation: Operation,
  hierarchy: Hierarchy,
  staticTypes: readonly TypeName[],
  place: Place,
): Problem[] {
  if (mechanismOf(operation).goesBy !== "run-time") return [];
  const account = accountOf(hierarchy);
  const key = callLabel(operation, staticTypes);
  if (!account.found.has(key))
    account.found.set(key, search(operation, hierarchy, staticTypes, account));
  return account.found.get(key)!.map((problem) => ({ ...problem, ...place }));
}

function search(
  operation: Operation,
  hierarchy: Hierarchy,
  staticTypes: readonly TypeName[],
  account: Account,
): Problem[] {
  const mechanism = mechanismOf(operation);
  const limit = Math.min(account.spent + account.budget, BUDGETS * account.budget);
  const label = callLabel(operation, staticTypes);
  const ties = new Map<string, Problem>();
  const gaps: Gaps = { count: 0, named: [], fixes: [] };
  let isCutShort = false;
  for (const groups of combinations(
    staticTypes.map((type, at) => alikeTypes(operation, hierarchy, at, type)),
  )) {
    account.spent += operation.methods.length + 1;
    isCutShort = account.spent > limit;
    if (isCutShort) break;
    const call = {
      operation,
      hierarchy,
      staticTypes,
      runTimeTypes: groups.map((group) => group[0]!),
      running: [],
    };
    const selection = mechanism.select(call);
    const { outcome } = selection;
    if (outcome.kind === "none") {
      addGaps(gaps, groups);
      if (gaps.fixes.length < GAP_FIXES) gaps.fixes.push(...fixesFor(call, selection));
    } else if (
      outcome.kind === "ambiguous" &&
      !ties.has(outcome.rivals.join()) &&
      ties.size < MOST_TIES
    ) {
      const tie = warning(
        "ambiguous",
        explainOutcome(call, selection),
        {},
        fixesFor(call, selection),
      );
      ties.set(outcome.rivals.join(), tie);
    }
  }
  const problems = [...ties.values()];
  if (isCutShort) {
    const message = `${label} has too many combinations of classes to try them all, so a gap or a tie may go unreported. The Table tab shows any of them.`;
    problems.push(warning("too-many-calls", message));
  }
  if (gaps.count > 0) problems.push(gapWarning(label, gaps));
  return problems;
}

/** The combinations of run-time types that have no method: how many, and the first few. */
interface Gaps {
  count: number;
  named: string[];
  fixes: Fix[];
}

function addGaps(gaps: Gaps, groups: readonly TypeName[][]): void {
  gaps.count += groups.reduce((product, group) => product * group.length, 1);
  for (const types of combinations(groups)) {
    if (gaps.named.length >= NAMED_GAPS) return;
    gaps.named.push(signature(types));
  }
}

function gapWarning(label: string, { count, named, fixes }: Gaps): Problem {
  const all = count > named.length ? [...named, counted(count - named.length, "other")] : named;
  return warning(
    "no-method",
    `${label} has no method for ${listed(all, "or")}. Such a call would fail.`,
    {},
    fixes,
  );
}
