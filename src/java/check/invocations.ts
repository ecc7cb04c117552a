// What calls of methods and of constructors share: choosing, explaining a refusal, and binding the
// arguments.
import { counted, listed, withArticle } from "../../types/wording";
import { libraryTemplate } from "../library/supported";
import { isCastable, isReifiable } from "../model/conversions";
import { visibilityOf } from "../model/members";
import {
  className,
  methodText,
  ownedMethodText,
  typeText,
  valueTypeText,
} from "../model/type-texts";
import { erased, settled, substituted } from "../model/substitution";
import { convertsUnchecked } from "../model/java-subtyping";
import { isObject, VOID } from "../model/java-types";
import type { ClassSymbol, JavaType } from "../model/java-types";
import { refuse, refuseUnsupported } from "../refusal";
import type { SourceFix } from "../refusal";
import { castEdits } from "./arguments";
import { Inference, unknownsIn } from "./type-argument-inference";
import { chooseOverload, formalsFor, instantiate } from "./overloads";
import type { OverloadedCall } from "./overloads";
import type { Scope } from "./scope";
import type { Binding, Candidate, Invocation } from "./terms";
import type { Argument } from "./checked-program";

export function refuseAccess(
  what: string,
  member: { owner: ClassSymbol; modifiers: ReadonlySet<string> },
  at: number,
): never {
  const owner = className(member.owner);
  const reasons = {
    private: `private, so only code inside ${owner} can use it`,
    protected: `protected, so from another package only a subclass of ${owner} can use it, on its own kind`,
    package: `not public, so only code in the package of ${owner} can use it`,
    public: "",
  };
  refuse("access", `${what} is ${reasons[visibilityOf(member)]}.`, at);
}

/** Like `methodText`, with the receiver's type arguments filled in. */
export function candidateText({ signature: { method, params } }: Candidate): string {
  return methodText({ ...method, params });
}

export function argumentTexts({ argumentTypes }: Binding): string[] {
  return argumentTypes.map((type) => (type ? valueTypeText(type) : "lambda"));
}

/** Casts that would make the call bind one candidate. */
function castsFix(
  candidate: Candidate,
  args: readonly Argument[],
  positions: readonly number[],
  scope: Scope,
): SourceFix | undefined {
  const { params, typeParams, method } = candidate.signature;
  const canCast = (at: number): boolean =>
    args[at]!.type !== undefined &&
    unknownsIn(args[at]!.type!).length === 0 &&
    isCastable(args[at]!.type!, params[at]!, scope.program.permitted);
  if (
    typeParams.length > 0 ||
    method.isVarargs ||
    positions.length === 0 ||
    !positions.every(canCast)
  )
    return undefined;
  const edits = positions.flatMap((at) => castEdits(args[at]!.node, params[at]!));
  return { label: `Cast, to call ${candidateText(candidate)}`, edits };
}

function refuseAmbiguity(
  binding: Binding,
  called: string,
  args: readonly Argument[],
  scope: Scope,
  at: number,
): never {
  const { winners } = binding;
  const texts = argumentTexts(binding);
  const fixes = winners.slice(0, 3).map((winner) => {
    const differing = [...args.keys()].filter(
      (position) => texts[position] !== typeText(winner.signature.params[position] ?? binding.site),
    );
    return castsFix(winner, args, differing, scope);
  });
  const rivals = listed(winners.map(candidateText), "and", 4);
  const apply = winners.length > 2 ? "all apply, and none" : "both apply, and neither";
  refuse(
    "ambiguous",
    `${called} is ambiguous: ${rivals} ${apply} is more specific in every position.`,
    at,
    ...fixes,
  );
}

function misfitReason(
  candidate: Candidate,
  args: readonly Argument[],
  typeTexts: readonly string[],
  scope: Scope,
): string {
  const { params, typeParams } = candidate.signature;
  const label = candidateText(candidate);
  const [position] = candidate.misfits;
  if (position === undefined) return `${label} takes ${counted(params.length, "argument")}`;
  const text = scope.textOf(args[position]!.node);
  const described = `${text}, ${withArticle(typeTexts[position]!)}`;
  const bounds = typeParams.flatMap(({ name, upper }) =>
    isObject(upper) ? [] : `${name} extends ${typeText(upper)}`,
  );
  if (bounds.length > 0) return `${label} needs ${listed(bounds)}, and cannot take ${described}`;
  return `${label} cannot take ${text === "null" ? text : described}`;
}

function refuseMisfit(
  binding: Binding,
  called: string,
  args: readonly Argument[],
  scope: Scope,
  at: number,
): never {
  const { candidates } = binding;
  // Nothing has won, so a candidate that applies must be inaccessible.
  const applicable = candidates.find(({ phase }) => phase !== undefined)?.signature.method;
  if (applicable) refuseAccess(ownedMethodText(applicable), applicable, at);
  const texts = argumentTexts(binding);
  const near = candidates.filter(({ misfits }) => misfits.length > 0);
  const reasons = [...near, ...candidates.filter((each) => !near.includes(each))]
    .slice(0, 6)
    .map((candidate) => misfitReason(candidate, args, texts, scope));
  // With one candidate of the right arity, javac blames the argument.
  const blamed = near.length === 1 ? args[near[0]!.misfits[0]!]!.node.at : at;
  const fixes = near
    .slice(0, 3)
    .map((candidate) => castsFix(candidate, args, candidate.misfits, scope));
  refuse("no-method", `Nothing fits ${called}: ${reasons.join("; ")}.`, blamed, ...fixes);
}

export interface Invoked {
  invocation: Invocation;
  /** It may have unknowns, which `inference` has yet to solve. */
  result: JavaType;
  inference: Inference;
}

type CallToInvoke = Pick<OverloadedCall, "site" | "options" | "typeArgs" | "at"> & {
  args: readonly Argument[];
  name: string;
  open: number;
};

/** Chooses the overload and binds the arguments. Refuses unless exactly one overload wins. */
export function invoke(call: CallToInvoke, scope: Scope): Invoked {
  const { args, at } = call;
  for (const { type, node } of args) if (type === VOID) scope.refuseVoid(node);
  const binding = chooseOverload({ ...call, trail: scope.program.trail });
  const [winner, rival] = binding.winners;
  const called = (): string => `${call.name}(${argumentTexts(binding).join(", ")})`;
  if (!winner) refuseMisfit(binding, called(), args, scope, at);
  if (rival) refuseAmbiguity(binding, called(), args, scope, at);
  const { method } = winner.signature;
  if (!method.owner.file && !libraryTemplate(method))
    refuseUnsupported(`The library's ${ownedMethodText(method)}`, at);
  return bindArguments(call, binding, scope);
}

/** Converts the arguments to the parameters of the overload that has won. */
function bindArguments(call: CallToInvoke, binding: Binding, scope: Scope): Invoked {
  const { args, open } = call;
  const { signature, phase } = binding.winners[0]!;
  const { method } = signature;
  const inference = new Inference();
  const typeArgs = instantiate(signature, call.typeArgs, scope.program.trail)!;
  const filled = (type: JavaType): JavaType => substituted(type, signature.typeParams, typeArgs);
  const formals = formalsFor(signature, args.length, phase!)!.map(filled);
  const isUnchecked = args.some(
    ({ type }, position) => type && convertsUnchecked(type, formals[position]!),
  );
  inference.unknowns.push(...typeArgs.filter((type) => type.kind === "unknown"));
  const thrown = signature.thrown.map(filled);
  for (const type of thrown) if (type.kind === "unknown") type.isThrown = true;
  const varargsType = phase === 3 ? filled(signature.params.at(-1)!) : undefined;
  // The array for generic varargs has an erased type, so it can pollute the heap.
  if (varargsType && method.owner.file)
    inference.afterwards.push(
      () => (scope.program.isPolluted ||= !isReifiable(settled(varargsType))),
    );
  const terms = args.map((arg, position) => arg.bind(formals[position]!, inference));
  const invocation = { method, binding, args: terms, varargsType, typeArgs, thrown, open };
  return {
    invocation,
    inference,
    result: isUnchecked ? erased(method.result) : settled(filled(signature.result)),
  };
}
