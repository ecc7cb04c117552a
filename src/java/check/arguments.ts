// The kinds of Argument: how an expression is fitted to the type that is wanted of it.
import { withArticle } from "../../types/wording";
import { boxed, converts, isCastable, isNumeric, promoted, unboxed } from "../model/conversions";
import type { ConversionContext } from "../model/conversions";
import { leastUpperBound } from "../model/least-upper-bound";
import { typeText, valueTypeText } from "../model/type-texts";
import { captured, resolved, settled } from "../model/substitution";
import { isIdentical, isSubtype, widens } from "../model/java-subtyping";
import { BOOLEAN, INT, isString, VOID } from "../model/java-types";
import type { JavaType, Primitive, Unknown } from "../model/java-types";
import { refuse } from "../refusal";
import type { SourceFix } from "../refusal";
import type { Constant, Expression } from "../syntax/syntax-tree";
import { castConstant } from "./constants";
import { tentatively, unknownsIn } from "./type-argument-inference";
import type { Inference } from "./type-argument-inference";
import type { Scope } from "./scope";
import { termAt } from "./terms";
import type { Term } from "./terms";
import type { Argument } from "./checked-program";

/** A constant stays one through a conversion to a primitive or to String. */
function convertedConstant(constant: Constant | undefined, type: JavaType): Constant | undefined {
  if (constant !== undefined && type.kind === "primitive") return castConstant(constant, type);
  return isString(type) ? constant : undefined;
}

/** The term with an explicit conversion to `type`. The caller has checked that it is allowed. */
export function converted(term: Term, type: JavaType, kind: "convert" | "cast" = "convert"): Term {
  if (kind === "convert" && term.type === type) return term;
  const constant = convertedConstant(term.constant, type);
  return { ...termAt(term, type, { kind, operand: term }), constant };
}

/** A value of type `? extends int[]` becomes an `int[]`. Any other value stays as it is. */
export function withArrayBound(term: Term): Term {
  let { type } = term;
  while (type.kind === "variable") type = type.upper;
  return type.kind === "array" ? converted(term, type) : term;
}

/** The edits that put a cast before an expression. */
export function castEdits({ kind, start, end }: Expression, to: JavaType): SourceFix["edits"] {
  const needsParentheses = ["binary", "conditional", "assign", "instanceof"].includes(kind);
  const [open, close] = needsParentheses ? ["(", ")"] : ["", ""];
  return [
    { start, end: start, text: `(${typeText(to)}) ${open}` },
    { start: end, end, text: close },
  ];
}

function refuseMismatch(node: Expression, from: JavaType, to: JavaType, scope: Scope): never {
  const [text, wanted] = [scope.textOf(node), withArticle(typeText(to))];
  if (from === VOID)
    refuse("type-mismatch", `${text} is void, and ${wanted} is needed here.`, node.at);
  const canCast =
    unknownsIn(from, to).length === 0 && isCastable(from, settled(to), scope.program.permitted);
  const isLossy = canCast && from.kind === "primitive" && to.kind === "primitive";
  const described =
    canCast && !isLossy
      ? `has the static type ${valueTypeText(from)}`
      : `is ${withArticle(valueTypeText(from))}`;
  const subject = from.kind === "null" ? "This is null" : `${text} ${described}`;
  const message = isLossy
    ? `${subject}, which could lose something as ${wanted}.`
    : `${subject}, and ${wanted} is needed here.`;
  const fix = canCast && { label: `Cast it to ${typeText(to)}`, edits: castEdits(node, to) };
  refuse("type-mismatch", message, node.at, fix);
}

/** An expression whose type does not depend on its target. */
export function standaloneArgument(node: Expression, term: Term, scope: Scope): Argument {
  return {
    node,
    type: term.type,
    fits: (target, context) => converts(term.type, target, context, term.constant),
    bind: (target) =>
      converts(term.type, target, "assignment", term.constant)
        ? converted(term, target)
        : refuseMismatch(node, term.type, target, scope),
    alone: () => term,
  };
}

/** For an unknown that must pass for a primitive: the box that its bounds already give it. */
function boxAmongBounds({ lower, equal, upper }: Unknown): JavaType | undefined {
  return [...equal, ...lower, ...upper].find((bound) => unboxed(bound));
}

function resultFits(type: JavaType, target: JavaType, context: ConversionContext): boolean {
  const result = resolved(type);
  if (result.kind !== "unknown" || target.kind !== "primitive")
    return converts(result, target, context);
  const box = boxAmongBounds(result) ?? boxed(target);
  return context !== "strict" && converts(box, target, context) && isSubtype(result, box);
}

/** A call whose type arguments may depend on its target too. `open` is what is left to infer. */
export function pendingArgument(
  node: Expression,
  term: Term,
  open: Inference,
  scope: Scope,
): Argument {
  const { type } = term;
  open.afterwards.push(() => (term.type = captured(settled(term.type))));
  const alone = (): Term => {
    open.finish(node.at);
    return term;
  };
  if (unknownsIn(type).length === 0) return standaloneArgument(node, alone(), scope);
  return {
    node,
    type,
    fits: (target, context) => resultFits(type, target, context),
    bind(target, inference) {
      if (!tentatively(scope.program.trail, () => resultFits(type, target, "loose")))
        refuseMismatch(node, alone().type, target, scope);
      // This time the bounds that it adds are kept.
      resultFits(type, target, "loose");
      inference.adopt(open);
      return converted(term, target);
    },
    alone,
  };
}

/** The type of numeric branches. It is narrower than int only if all of them fit in it. */
function numericType(terms: readonly Term[]): Primitive {
  const isIntConstant = ({ constant, type }: Term): boolean =>
    type === INT && constant !== undefined;
  const fitsIn = (type: Primitive, term: Term): boolean =>
    isIntConstant(term)
      ? converts(INT, type, "assignment", term.constant)
      : widens(unboxed(term.type)!, type);
  const narrow = terms
    .map(({ type }) => unboxed(type)!)
    .find((type) => widens(type, INT) && type !== INT && terms.every((term) => fitsIn(type, term)));
  return narrow ?? promoted(...terms.map(({ type }) => type));
}

/** The type of a `?:` or a switch expression whose branches stand alone. */
function branchType(terms: readonly Term[]): JavaType {
  const types = terms.map(({ type }) => type);
  if (types.every((type) => isIdentical(type, types[0]!))) return types[0]!;
  if (types.every((type) => unboxed(type) === BOOLEAN)) return BOOLEAN;
  return types.every(isNumeric) ? numericType(terms) : captured(leastUpperBound(types.map(boxed)));
}

/**
 * A `?:` or a switch expression, whose term `make` builds. If it `takesTarget`, each branch
 * converts to the target by itself.
 */
export function branchingArgument(
  node: Expression,
  branches: readonly Argument[],
  takesTarget: boolean,
  make: (terms: Term[], type: JavaType) => Term,
  scope: Scope,
): Argument {
  const alone = (): Term => {
    const terms = branches.map((branch) => branch.alone());
    const voidTerm = terms.find(({ type }) => type === VOID);
    if (voidTerm)
      refuse(
        "type-mismatch",
        `${scope.textOf(voidTerm)} is void, and each branch must give a value.`,
        voidTerm.at,
      );
    const type = branchType(terms);
    return make(
      terms.map((term) => converted(term, type)),
      type,
    );
  };
  if (!takesTarget) return standaloneArgument(node, alone(), scope);
  const types = branches.flatMap(({ type }) =>
    type && type !== VOID && unknownsIn(type).length === 0 ? boxed(type) : [],
  );
  return {
    node,
    type: types.length > 0 ? leastUpperBound(types) : branches[0]!.type,
    bodyMayDecide: branches.some(({ bodyMayDecide }) => bodyMayDecide),
    fits: (target, context) => branches.every((branch) => branch.fits(target, context)),
    bind: (target, inference) =>
      make(
        branches.map((branch) => branch.bind(target, inference)),
        target,
      ),
    alone,
  };
}
