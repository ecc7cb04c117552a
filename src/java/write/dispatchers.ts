// The functions through which calls go when their family is tried under another mechanism.
import { block, declaration, lines, stacked } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { comment, quote } from "../../codegen/quote";
import { MECHANISMS, traitsOf } from "../../mechanisms";
import { explainOutcome } from "../../mechanisms/explain";
import type { Rule } from "../../mechanisms/mechanism";
import { capitalized } from "../../types/wording";
import { isSuper } from "../check/terms";
import type { Invocation, TermOf } from "../check/terms";
import { isCallOf } from "../dispatch/families";
import type { Plan, WhatIf } from "../dispatch/other-mechanisms";
import { positionNames, positionTypes } from "../dispatch/positions";
import { isStatic } from "../model/java-types";
import type { MethodSymbol } from "../model/java-types";
import { refuse, refuseUnsupported } from "../refusal";
import { afterEvaluating } from "./access-code";
import { variableWish } from "./emitted-names";
import type { CodeWriter } from "./java-module";
import { argumentCodes } from "./library-calls";
import { primary } from "./precedence";
import type { Written } from "./precedence";

/** The function in `../runtime/dispatch` for each rule. */
const RULES: Record<Rule, string> = {
  "most-specific": "mostSpecific",
  "first-listed": "firstToFit",
  exact: "exactFit",
  "nearest-on-climb": "nearestOnClimb",
  precedence: "nearestInPrecedence",
};

/** The code for what each of Object's own methods does. */
const OBJECT_METHODS: Record<string, (args: string[], writer: CodeWriter) => string> = {
  equals: ([self, other]) => `${self} === ${other}`,
  toString: ([self]: string[], writer: CodeWriter) => `${writer.use("defaultText")}(${self})`,
  hashCode: ([self], writer) => `${writer.use("identityHash")}(${self} as object)`,
};

/** A call that runs exactly this method, even if the receiver's class overrides it. */
function directCall(method: MethodSymbol, args: string[], at: number, writer: CodeWriter): string {
  const { members, types, sharesPrivates } = writer.module;
  if (!method.owner.file) {
    const own = method.owner.name === "Object" && OBJECT_METHODS[method.name];
    return own
      ? own(args, writer)
      : refuseUnsupported(`Trying another mechanism on a call of the library's ${method.name}`, at);
  }
  sharesPrivates.add(method.owner);
  const passed = args.map((name) => `${name} as never`).join(", ");
  const name = members.of(method);
  const callee = isStatic(method) ? name : `prototype.${name}.call`;
  return `${types.className(method.owner)}.${callee}(${passed})`;
}

/** A dispatcher's body for a mechanism that chooses before the run. */
function staticChoice(plan: Plan, params: string[], at: number, writer: CodeWriter): Code {
  const { mechanism, methods } = plan;
  const call = { ...plan.call, runTimeTypes: plan.call.staticTypes };
  const selection = MECHANISMS.get(mechanism)!.select(call);
  if (selection.outcome.kind !== "method") {
    const reason = explainOutcome(call, selection);
    refuse("cannot-express", `Under ${mechanism} this call does not compile. ${reason}`, at);
  }
  return `return ${directCall(methods[selection.outcome.method]!, params, at, writer)} as R;`;
}

/** A dispatcher's body that hands a table of the methods to the mechanism's rule. */
function runTimeChoice(plan: Plan, params: string[], at: number, writer: CodeWriter): Code {
  const { mechanism, methods } = plan;
  const { goesBy, rule } = traitsOf(plan);
  const positions = goesBy === "receiver" ? plan.positions.slice(0, 1) : plan.positions;
  const entries = methods.map((method) => {
    const types = positionTypes(method);
    const on = positions.map((position) => writer.module.types.witness(types[position]!));
    return `[[${on.join(", ")}], () => ${directCall(method, params, at, writer)}]`;
  });
  if (!rule) refuseUnsupported(`Trying ${mechanism} on Java`, at);
  const [dispatch, chooser] = [writer.use("dispatchBy"), writer.use(RULES[rule])];
  const name = quote(methods[0]?.name ?? plan.family.name);
  const chosenBy = positions.map((position) => params[position]).join(", ");
  const head = `return ${dispatch}<R>(${chooser}, ${name}, [${chosenBy}], [`;
  return stacked(head, entries, "]);");
}

function dispatcherCode(name: string, params: string[], body: Code, mechanism: string): Code {
  const { summary } = MECHANISMS.get(mechanism)!;
  const note = comment(`Not Java's choice, but that of ${mechanism}. ${summary}.`);
  const declared = params.map((param) => `${param}: unknown`).join(", ");
  const code = block(`function ${name}<R>(${declared}): R`, body);
  return declaration("operation", name, lines(note, code));
}

export class Dispatchers {
  /** The plan of each call that was redirected, for explaining that call after the run. */
  readonly plans = new Map<Invocation["binding"], Plan>();
  readonly declarations: Code[] = [];
  private readonly whatIfs: readonly WhatIf[];
  /** Each dispatcher's name, by its body, so that calls which choose alike share one. */
  private readonly names = new Map<string, string>();

  constructor(whatIfs: readonly WhatIf[]) {
    this.whatIfs = whatIfs;
  }

  /** The call through its dispatcher. Undefined for a call that goes Java's way. */
  redirected(
    term: TermOf<"call">,
    writer: CodeWriter,
    marked: (args: Code[]) => Code,
  ): Written | undefined {
    const { target, method, at } = term;
    if (isSuper(target)) return undefined;
    const whatIf = this.whatIfs.find(({ family }) => isCallOf(family, term));
    if (!whatIf) return undefined;
    const plan = whatIf.plan(term, at);
    this.plans.set(term.binding, plan);
    const args = [
      ...(isStatic(method) ? [] : [writer.term(target!)]),
      ...argumentCodes(term, writer),
    ].map(({ code }) => code);
    const call = primary(
      this.dispatcherFor(plan, method, at, writer),
      `<${writer.type(term.type)}>(`,
      marked(args),
      ")",
    );
    return isStatic(method) ? afterEvaluating(target, call, writer) : call;
  }

  /** Gives the name of the dispatcher for a plan, and declares it if it is new. */
  private dispatcherFor(plan: Plan, bound: MethodSymbol, at: number, writer: CodeWriter): string {
    const scope = writer.module.scope.nested();
    const params = positionNames(bound, "self").map((name) => scope.claim(variableWish(name)));
    const choice = traitsOf(plan).goesBy === "static" ? staticChoice : runTimeChoice;
    const body = choice(plan, params, at, writer);
    const key = JSON.stringify(body);
    if (!this.names.has(key)) {
      const suffix = plan.mechanism.split("-").map(capitalized).join("");
      const name = writer.module.scope.claim(`${variableWish(bound.name)}By${suffix}`);
      this.declarations.push(dispatcherCode(name, params, body, plan.mechanism));
      this.names.set(key, name);
    }
    return this.names.get(key)!;
  }
}
