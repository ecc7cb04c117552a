// Finds the gaps and ties that some values would hit, by trying every kind of call before the run.
import { signature } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { warning } from "../types/problem";
import type { Fix, Place, Problem } from "../types/problem";
import { counted, listed } from "../types/wording";
import { alikeTypes, combinations, fixesFor, SMALL_BUDGET } from "./coverage";
import { explainOutcome } from "./explain";
import { mechanismOf } from "./index";
import type { Call, Selection } from "./mechanism";
import { callLabel } from "./operation";
import type { Operation } from "./operation";

/**
 * How many method checks one search may make. Four arguments over many classes have too many
 * combinations to try them all.
 */
const BUDGET = 1_500_000;
/** All the searches of one compilation may spend this many budgets. */
const BUDGETS = 3;
const MOST_TIES = 10;
const MOST_NAMED_GAPS = 4;
const MOST_GAP_FIXES = 2;

/** The searches of one compilation, which share their results and a budget. */
export class GapSearch {
  private readonly hierarchy: Hierarchy;
  private readonly budget: number;
  private readonly found = new Map<string, Problem[]>();
  private spent = 0;

  /** With `isQuick`, a search that needs more than a few milliseconds ends in `too-many-calls`. */
  constructor(hierarchy: Hierarchy, isQuick: boolean) {
    this.hierarchy = hierarchy;
    this.budget = isQuick ? SMALL_BUDGET : BUDGET;
  }

  gapsAndTies(operation: Operation, staticTypes: readonly TypeName[], place: Place): Problem[] {
    if (mechanismOf(operation).goesBy !== "run-time") return [];
    const label = callLabel(operation, staticTypes);
    if (!this.found.has(label)) this.found.set(label, this.search(operation, staticTypes, label));
    return this.found.get(label)!.map((problem) => ({ ...problem, ...place }));
  }

  private search(operation: Operation, staticTypes: readonly TypeName[], label: string): Problem[] {
    const { hierarchy } = this;
    const mechanism = mechanismOf(operation);
    const limit = Math.min(this.spent + this.budget, BUDGETS * this.budget);
    const alike = staticTypes.map((type, at) => alikeTypes(operation, hierarchy, at, type));
    const ties = new Map<string, Problem>();
    const gaps: Gaps = { count: 0, named: [], fixes: [] };
    for (const groups of combinations(alike)) {
      this.spent += operation.methods.length + 1;
      if (this.spent > limit)
        return [...ties.values(), cutShortWarning(label), ...gapWarnings(label, gaps)];
      const runTimeTypes = groups.map((group) => group[0]!);
      const call = { operation, hierarchy, staticTypes, runTimeTypes, running: [] };
      const selection = mechanism.select(call);
      if (selection.outcome.kind === "none") addGaps(gaps, groups, call, selection);
      else addTie(ties, call, selection);
    }
    return [...ties.values(), ...gapWarnings(label, gaps)];
  }
}

/** Each set of rivals is reported once, for the first call that has them. */
function addTie(ties: Map<string, Problem>, call: Call, selection: Selection): void {
  const { outcome } = selection;
  if (outcome.kind !== "ambiguous" || ties.size >= MOST_TIES) return;
  const key = outcome.rivals.join();
  if (ties.has(key)) return;
  const message = explainOutcome(call, selection);
  ties.set(key, warning("ambiguous", message, {}, fixesFor(call, selection)));
}

/** The combinations of run-time types that have no method: how many, and the first few. */
interface Gaps {
  count: number;
  named: string[];
  fixes: Fix[];
}

function addGaps(
  gaps: Gaps,
  groups: readonly TypeName[][],
  call: Call,
  selection: Selection,
): void {
  if (gaps.fixes.length < MOST_GAP_FIXES) gaps.fixes.push(...fixesFor(call, selection));
  gaps.count += groups.reduce((product, group) => product * group.length, 1);
  for (const types of combinations(groups)) {
    if (gaps.named.length >= MOST_NAMED_GAPS) return;
    gaps.named.push(signature(types));
  }
}

function gapWarnings(label: string, { count, named, fixes }: Gaps): Problem[] {
  if (count === 0) return [];
  const all = count > named.length ? [...named, counted(count - named.length, "other")] : named;
  const message = `${label} has no method for ${listed(all, "or")}. Such a call would fail.`;
  return [warning("no-method", message, {}, fixes)];
}

function cutShortWarning(label: string): Problem {
  const fact = `${label} has too many combinations of classes to try them all`;
  const message = `${fact}, so a gap or a tie may go unreported. The Table tab shows any of them.`;
  return warning("too-many-calls", message);
}
