// Suggests the types for a method that the user adds to an operation.
import { NULL } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { combinations } from "./coverage";
import { mechanismOf } from "./index";
import { exactCall } from "./mechanism";
import { paramTypes } from "./operation";
import type { Operation } from "./operation";

const MOST_TRIED = 2_000;
/** Asking the mechanism costs more than listing a combination, so fewer are asked about. */
const MOST_SELECTED = 200;

function* firstFew<T>(all: Iterable<T>): Generator<T> {
  let count = 0;
  for (const each of all) {
    if (count++ >= MOST_TRIED) return;
    yield each;
  }
}

/**
 * Prefers a combination of classes that no method answers, then one without a method of its own,
 * then any unused signature. `first` fixes the first type. Undefined if all are taken.
 */
export function unusedSignature(
  operation: Operation,
  hierarchy: Hierarchy,
  first?: TypeName,
): TypeName[] | undefined {
  const used = new Set(operation.methods.map(({ on }) => on.join()));
  const declared = operation.params.map(({ type }) => type);
  if (operation.methods.length === 0 && first === undefined) return declared;
  const unused = (choicesFor: (type: TypeName, at: number) => TypeName[]): TypeName[][] => {
    const choices = paramTypes(operation).map((type, at) =>
      at === 0 && first ? [first] : choicesFor(type, at),
    );
    return [...firstFew(combinations(choices))].filter((on) => !used.has(on.join()));
  };
  const concrete = unused((type, at) => {
    const classes = hierarchy.get(type) ? hierarchy.concreteClasses(type) : [];
    return classes.length > 0 && !operation.typeParams?.length ? classes : [declared[at]!];
  });
  const isUnanswered = (types: TypeName[]): boolean =>
    mechanismOf(operation).select(exactCall(operation, hierarchy, types)).outcome.kind !== "method";
  const isCheckable =
    !operation.typeParams?.length &&
    operation.methods.every(({ on }) => on.length === declared.length);
  const general = unused((type, at) => {
    const below = [...hierarchy.subtypes(type), ...hierarchy.runTimeTypes(type)];
    return [...new Set([declared[at]!, ...below.filter((each) => each !== type && each !== NULL)])];
  });
  const gap = isCheckable ? concrete.slice(0, MOST_SELECTED).find(isUnanswered) : undefined;
  return gap ?? (first === undefined ? (concrete[0] ?? general[0]) : general[0]);
}
