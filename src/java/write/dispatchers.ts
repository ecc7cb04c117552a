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
import { typesOf } from "../dispatch/other-mechanisms";
import type { Plan, WhatIf } from "../dispatch/other-mechanisms";
import { isStatic } from "../model/java-types";
import type { MethodSymbol } from "../model/java-types";
import { refuse, unsupported } from "../refusal";
import { argumentCodes } from "./library-calls";
import { variableWish } from "./emitted-names";
import { afterEvaluating } from "./places";
import { primary } from "./java-module";
import type { CodeWriter, Written } from "./java-module";

/** The function in `../runtime/dispatch` for each rule. */
const RULES: Record<Rule, string> = {
  "most-specific": "mostSpecific",
  "first-listed": "firstToFit",
  exact: "exactFit",
  "nearest-on-climb": "nearestOnClimb",
  precedence: "nearestInPrecedence",
};

/** What Object's own methods do, whatever overrides them. */
const OBJECT_METHODS: Record<string, (args: string[], writer: CodeWriter) => string> = {
  equals: ([self, other]) => `${self} === ${other}`,
  toString: ([self]: string[], writer: CodeWriter) => `${writer.use("defaultText")}(${self})`,
  hashCode: ([self], writer) => `${writer.use("identityHash")}(${self} as object)`,
};

/** A call of this very method, whatever overrides it. */
function directCall(method: MethodSymbol, args: string[], at: number, writer: CodeWriter): string {
  const { members, types, sharesPrivates } = writer.module;
  if (!method.owner.file) {
    const own = method.owner.name === "Object" && OBJECT_METHODS[method.name];
    return own
      ? own(args, writer)
      : unsupported(`Trying another mechanism on a call of the library's ${method.name}`, at);
  }
  sharesPrivates.add(method.owner);
  const passed = args.map((name) => `${name} as never`).join(", ");
  return `${types.className(method.owner)}.${isStatic(method) ? members.of(method) : `prototype.${members.of(method)}.call`}(${passed})`;
}

export class Dispatchers {
  readonly plans = new Map<Invocation["binding"], Plan>();
  readonly declarations: Code[] = [];
  private readonly whatIfs: readonly WhatIf[];
  private readonly names = new Map<string, string>();

  constructor(whatIfs: readonly WhatIf[]) {
    this.whatIfs = whatIfs;
  }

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
      this.nameFor(plan, method, at, writer),
      `<${writer.type(term.type)}>(`,
      marked(args),
      ")",
    );
    return isStatic(method) ? afterEvaluating(target, call, writer) : call;
  }

  private choice(plan: Plan, params: string[], at: number, writer: CodeWriter): Code {
    const { mechanism, methods, call } = plan;
    if (traitsOf({ mechanism }).goesBy === "static") {
      const asked = { ...call, runTimeTypes: call.staticTypes };
      const selection = MECHANISMS.get(mechanism)!.select(asked);
      if (selection.outcome.kind !== "method")
        refuse(
          "cannot-express",
          `Under ${mechanism} this call does not compile. ${explainOutcome(asked, selection)}`,
          at,
        );
      return `return ${directCall(methods[selection.outcome.method]!, params, at, writer)} as R;`;
    }
    const positions =
      traitsOf({ mechanism }).goesBy === "receiver" ? plan.positions.slice(0, 1) : plan.positions;
    const entries = methods.map((method) => {
      const on = positions.map((position) =>
        writer.module.types.witness(typesOf(method)[position]!),
      );
      return `[[${on.join(", ")}], () => ${directCall(method, params, at, writer)}]`;
    });
    const rule = MECHANISMS.get(mechanism)!.rule ?? unsupported(`Trying ${mechanism} on Java`, at);
    const [dispatch, chooser] = [writer.use("dispatchBy"), writer.use(RULES[rule])];
    const name = quote(methods[0]?.name ?? plan.family.name);
    const chosenBy = positions.map((position) => params[position]).join(", ");
    const head = `return ${dispatch}<R>(${chooser}, ${name}, [${chosenBy}], [`;
    return stacked(head, entries, "]);");
  }

  private nameFor(plan: Plan, bound: MethodSymbol, at: number, writer: CodeWriter): string {
    const scope = writer.module.scope.nested();
    const params = [
      ...(isStatic(bound) ? [] : ["self"]),
      ...bound.node.params.map(({ name }) => name),
    ].map((name) => scope.claim(variableWish(name)));
    const body = this.choice(plan, params, at, writer);
    const key = JSON.stringify(body);
    if (!this.names.has(key)) {
      const name = writer.module.scope.claim(
        `${variableWish(bound.name)}By${plan.mechanism.split("-").map(capitalized).join("")}`,
      );
      const note = comment(
        `Not Java's choice, but that of ${plan.mechanism}. ${MECHANISMS.get(plan.mechanism)!.summary}.`,
      );
      const head = `function ${name}<R>(${params.map((param) => `${param}: unknown`).join(", ")}): R`;
      this.declarations.push(declaration("operation", name, lines(note, block(head, body))));
      this.names.set(key, name);
    }
    return this.names.get(key)!;
  }
}
