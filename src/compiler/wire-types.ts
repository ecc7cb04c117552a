// Whether a wire may join two ports, and the static type that it then has.
import type { InputPort } from "../nodes/kind";
import { nonNull, NULL } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { Fix } from "../types/problem";
import { erasedTestFault, typeTestFault } from "../types/run-time-checks";
import { counterExample } from "../types/variance";
import { withArticle } from "../types/wording";

export interface WireCheck {
  /** Undefined when the output's type is unknown. */
  type: TypeName | undefined;
  fault?: string;
  fixes?: Fix[];
}

export interface WireEnds {
  from: string;
  to: string;
  as?: TypeName;
  /** The output port's types. */
  carried: readonly TypeName[];
  port: InputPort;
  /** How a message names the input port. */
  portLabel: string;
}

export function checkWire(
  { from, to, as, carried, port, portLabel }: WireEnds,
  hierarchy: Hierarchy,
): WireCheck {
  const unknown = as === undefined ? undefined : hierarchy.typeFault(as);
  if (unknown !== undefined) return { type: undefined, fault: unknown };
  const [first] = carried;
  if (first === undefined || hierarchy.typeFault(port.type) !== undefined)
    return { type: as ?? first };
  const fits = (target: TypeName): boolean => carried.some((type) => hierarchy.fits(type, target));
  if (as !== undefined && !fits(as)) {
    return {
      type: first,
      fault: `This wire carries ${first}, and “as” can only widen that: ${as} is not a supertype of it.`,
    };
  }
  const type = as ?? (carried.length > 1 && fits(port.type) ? port.type : first);
  if (hierarchy.fits(type, port.type)) return { type };

  const mismatch = `${portLabel} takes ${withArticle(port.type)}, but this wire carries ${type}.`;
  const example = counterExample(type, port.type, hierarchy);
  if (example) return { type, fault: `${mismatch} ${example.sentence}`, fixes: example.fixes };
  const canCast = type !== NULL && typeTestFault(type, nonNull(port.type), hierarchy) === undefined;

  const [make] = hierarchy.isConcrete(port.type)
    ? [port.type]
    : hierarchy.concreteClasses(port.type);
  const fixes: Fix[] = [];
  if (canCast && !erasedTestFault(type, port.type, hierarchy))
    fixes.push({ kind: "insert-cast", from, to, type: nonNull(port.type) });
  else if (make !== undefined && hierarchy.get(port.type) && !hierarchy.isInterface(type)) {
    fixes.push({ kind: "insert-converter", from, to, input: type, make });
  }
  return { type, fault: `${mismatch} ${mismatchReason(type, port, canCast)}`, fixes };
}

function mismatchReason(type: TypeName, port: InputPort, canCast: boolean): string {
  const wanted = withArticle(port.type);
  if (port.bounds !== undefined)
    return `Its ${port.bounds} is bounded by ${port.type}: if that were allowed, it would treat ${withArticle(type)} as ${wanted}.`;
  return `${canCast ? "Not every" : "No"} ${type} is ${wanted}.`;
}

/** The static type of a port that these wires feed. */
export function portType(
  wireTypes: readonly TypeName[],
  port: InputPort,
  hierarchy: Hierarchy,
): TypeName {
  const [nearest, ...others] = hierarchy.commonSupertypes(wireTypes);
  if (others.length > 0 || !hierarchy.fits(nearest!, port.type)) return port.type;
  if (port.seesNull) return nearest!;
  const fitting = [nearest!, nonNull(nearest!)].find(
    (type) => type !== NULL && hierarchy.isSubtype(type, port.type),
  );
  return fitting ?? port.type;
}
