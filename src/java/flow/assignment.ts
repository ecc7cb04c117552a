// Definite assignment: a variable is read only where it surely has a value, and a final one is
// given just one.
import { operandsOf } from "../check/terms";
import type { Action, ActionOf, Routine, Switch, Term, TermOf, Variable } from "../check/terms";
import { BOOLEAN } from "../model/java-types";
import type { ClassSymbol, FieldSymbol, JavaType } from "../model/java-types";
import { insertion } from "../refusal";
import type { Report } from "../refusal";

type Tracked = Variable | FieldSymbol;

/** Two bit sets of variables. Both are empty in dead code, so joining two paths is a union. */
interface AssignmentState {
  /** Those that may still lack a value. */
  unset: bigint;
  /** Those that may have one already. */
  set: bigint;
}

const UNREACHABLE: AssignmentState = { unset: 0n, set: 0n };

function joined(...all: AssignmentState[]): AssignmentState {
  return all.reduce((a, b) => ({ unset: a.unset | b.unset, set: a.set | b.set }), UNREACHABLE);
}

/** What is known after a condition, if it is true and if it is false. */
type Outcomes = [whenTrue: AssignmentState, whenFalse: AssignmentState];

function isShortCircuit(term: Term): boolean {
  return term.kind === "binary" && (term.operator === "&&" || term.operator === "||");
}

function defaultValueText(type: JavaType): string {
  if (type.kind !== "primitive") return "null";
  return type === BOOLEAN ? "false" : "0";
}

/** A jump that has not reached its target yet, with what is known where it starts. */
interface Jump {
  kind: "break" | "continue" | "yield" | "return";
  target: object | undefined;
  at: number;
  state: AssignmentState;
}

/** What the analysis needs from the code that runs it. */
interface AssignmentHost {
  report: Report;
  /** A variable is used from inside a lambda or a class. */
  capture(variable: Variable, at: number): void;
  /** Goes through the code of a class in a body. */
  localClass(symbol: ClassSymbol): void;
}

/** Goes through code in the order in which it runs, and keeps `state` up to date. */
export class AssignmentAnalysis {
  state: AssignmentState = UNREACHABLE;
  /** The class whose final fields the current code may assign. */
  initializing: ClassSymbol | undefined;
  private jumps: Jump[] = [];
  /** All that has been assigned since the nearest `try` began. */
  private assignedInTry = 0n;
  private readonly bits = new Map<Tracked, bigint>();
  private readonly host: AssignmentHost;

  constructor(host: AssignmentHost) {
    this.host = host;
  }

  /** Notes that from here on the variable exists, without a value. */
  track(variable: Tracked): void {
    if (!this.bits.has(variable)) this.bits.set(variable, 1n << BigInt(this.bits.size));
    const bit = this.bits.get(variable)!;
    this.state = { unset: this.state.unset | bit, set: this.state.set & ~bit };
  }

  /** Notes that the variable has been assigned. */
  markAssigned(variable: Tracked): void {
    const bit = this.bits.get(variable) ?? 0n;
    this.state = { unset: this.state.unset & ~bit, set: this.state.set | bit };
    this.assignedInTry |= bit;
  }

  mayBeUnassigned(variable: Tracked, state = this.state): boolean {
    return (state.unset & (this.bits.get(variable) ?? 0n)) !== 0n;
  }

  /** Goes through code that runs at another time, and gives what is known at each of its ends. */
  routine(
    { body }: Pick<Routine, "body">,
    initializing?: ClassSymbol,
  ): { at: number; state: AssignmentState }[] {
    const outer = {
      state: this.state,
      jumps: this.jumps,
      initializing: this.initializing,
      assignedInTry: this.assignedInTry,
    };
    Object.assign(this, { jumps: [], initializing });
    this.action(body);
    const ends = [...this.jumps, { at: body.close, state: this.state }];
    Object.assign(this, outer);
    return ends;
  }

  term(term: Term): void {
    if (term.kind === "assign") return this.assign(term);
    if (term.kind === "switch") return this.switch(term, "yield");
    if (term.kind === "conditional" || isShortCircuit(term)) {
      this.state = joined(...this.condition(term));
      return;
    }
    for (const operand of operandsOf(term)) this.term(operand);
    if (term.kind === "local" || (term.kind === "field" && term.isSimple)) this.read(term);
    if (term.kind === "lambda") this.routine(term.routine);
    if (term.kind === "new" && term.body) this.host.localClass(term.body);
  }

  action(action: Action): void {
    switch (action.kind) {
      case "block":
        return action.actions.forEach((each) => this.action(each));
      case "declare":
        return this.declare(action);
      case "class":
        return this.host.localClass(action.symbol);
      case "if":
        return this.if(action);
      case "loop":
      case "for-each":
        return this.loop(action);
      case "switch":
        return this.switch(action, "break");
      case "labelled":
        this.action(action.body);
        return this.joinJumps("break", action.node);
      case "try":
        return this.try(action);
      case "assert":
        return this.assert(action);
      default:
        return this.simple(action);
    }
  }

  private mayBeAssigned(variable: Tracked): boolean {
    // One that is not tracked has had its value from the start.
    const bit = this.bits.get(variable);
    return bit === undefined || (this.state.set & bit) !== 0n;
  }

  private declare({ variable, value }: ActionOf<"declare">): void {
    this.track(variable);
    if (!value) return;
    this.term(value);
    // Its initializer may have assigned it already.
    if (!this.mayBeUnassigned(variable) && this.mayBeAssigned(variable))
      variable.isReassigned = true;
    this.markAssigned(variable);
  }

  /** Assertions may be switched off, so the path that skips this one counts too. */
  private assert({ test, detail }: ActionOf<"assert">): void {
    const skipped = this.state;
    this.term(test);
    if (detail) this.term(detail);
    this.state = joined(skipped, this.state);
  }

  /** An action with no other action inside it. */
  private simple(action: Action): void {
    if ("value" in action && action.value) this.term(action.value);
    const { kind, at } = action;
    if (kind === "break" || kind === "continue" || kind === "yield" || kind === "return") {
      const target = "target" in action ? action.target : undefined;
      this.jumps.push({ kind, at, target, state: this.state });
      this.state = UNREACHABLE;
    }
    if (kind === "throw") this.state = UNREACHABLE;
    // The code that `...` stands for may have assigned anything.
    if (kind === "elided") this.state = { unset: 0n, set: this.state.set };
  }

  /** Joins the paths that jump to this place. */
  private joinJumps(kind: Jump["kind"], target: object): void {
    const isHere = (jump: Jump): boolean => jump.kind === kind && jump.target === target;
    this.state = joined(this.state, ...this.jumps.filter(isHere).map(({ state }) => state));
    this.jumps = this.jumps.filter((jump) => !isHere(jump));
  }

  private read(term: TermOf<"local" | "field">): void {
    const variable = term.kind === "local" ? term.variable : term.field;
    if (term.kind === "local" && term.isCaptured) this.host.capture(term.variable, term.at);
    if (!this.mayBeUnassigned(variable)) return;
    const { type, name } = variable;
    const start = defaultValueText(type);
    const fixes =
      term.kind === "local" && !term.variable.isInitialized
        ? [insertion(`Start it at ${start}`, term.variable.at + name.length, ` = ${start}`)]
        : [];
    this.host.report("unassigned", `${name} may not have a value yet here.`, term.at, fixes);
    this.markAssigned(variable);
  }

  private assign({ target, value, readsTarget }: TermOf<"assign">): void {
    if (readsTarget) this.term(target);
    else for (const operand of operandsOf(target)) this.term(operand);
    this.term(value);
    if (target.kind === "local") this.assignLocal(target);
    if (target.kind === "field") this.assignField(target);
  }

  private assignLocal({ variable, isCaptured, at }: TermOf<"local">): void {
    if (isCaptured || this.mayBeAssigned(variable)) {
      variable.isReassigned = true;
      if (variable.isFinal) this.reportFinal(variable, at);
    }
    if (isCaptured) this.host.capture(variable, at);
    this.markAssigned(variable);
  }

  private assignField({ field, isSimple, at }: TermOf<"field">): void {
    const initializes = isSimple && field.owner === this.initializing && !this.mayBeAssigned(field);
    if (field.modifiers.has("final") && !initializes) this.reportFinal(field, at);
    if (isSimple) this.markAssigned(field);
  }

  private reportFinal({ name }: Tracked, at: number): void {
    const message = `${name} is final, so it gets its value once and cannot be assigned here.`;
    this.host.report("final", message, at);
  }

  private condition(term: Term): Outcomes {
    if (typeof term.constant === "boolean")
      return term.constant ? [this.state, UNREACHABLE] : [UNREACHABLE, this.state];
    if (term.kind === "unary" && term.operator === "!")
      return this.condition(term.operand).reverse() as Outcomes;
    const from = (state: AssignmentState, next: Term): Outcomes => {
      this.state = state;
      return this.condition(next);
    };
    if (term.kind === "conditional") {
      const [yes, no] = this.condition(term.test);
      const [a, b] = [from(yes, term.yes), from(no, term.no)];
      return [joined(a[0], b[0]), joined(a[1], b[1])];
    }
    if (term.kind === "binary" && isShortCircuit(term)) {
      const isAnd = term.operator === "&&";
      const [yes, no] = this.condition(term.left);
      const [rightYes, rightNo] = from(isAnd ? yes : no, term.right);
      return isAnd ? [rightYes, joined(no, rightNo)] : [joined(yes, rightYes), rightNo];
    }
    this.term(term);
    return [this.state, this.state];
  }

  private if({ test, yes, no }: ActionOf<"if">): void {
    const [whenTrue, whenFalse] = this.condition(test);
    this.state = whenTrue;
    this.action(yes);
    const afterYes = this.state;
    this.state = whenFalse;
    if (no) this.action(no);
    this.state = joined(afterYes, this.state);
  }

  /** A second iteration, from where the first ended, finds the variables assigned twice. */
  private loop(action: ActionOf<"loop" | "for-each">): void {
    if (action.kind === "loop") action.start.forEach((each) => this.action(each));
    else this.term(action.items);
    const entry = this.state;
    // A variable that the body declares starts afresh in each iteration.
    const declaredOutside = (1n << BigInt(this.bits.size)) - 1n;
    const exit = this.iteration(action);
    const again = this.state.set & ~entry.set & declaredOutside;
    this.state = { unset: entry.unset, set: entry.set | again };
    this.state = again === 0n ? exit : this.iteration(action);
    this.joinJumps("break", action.node);
  }

  /** Gives what is known when the test fails. `state` is then that at the iteration's end. */
  private iteration(action: ActionOf<"loop" | "for-each">): AssignmentState {
    const test = (): AssignmentState => {
      if (action.kind === "for-each") return this.state;
      if (!action.test) return UNREACHABLE;
      const [yes, no] = this.condition(action.test);
      this.state = yes;
      return no;
    };
    const exit = action.node.kind === "do" ? undefined : test();
    this.action(action.body);
    this.joinJumps("continue", action.node);
    if (action.kind === "loop") for (const update of action.updates) this.term(update);
    return exit ?? test();
  }

  private switch({ node, selector, cases }: Switch, exitKind: "break" | "yield"): void {
    this.term(selector);
    let entry = this.state;
    const ends: AssignmentState[] = [];
    this.state = UNREACHABLE;
    for (const { body, isArrow } of cases) {
      this.state = joined(entry, this.state);
      for (const action of body) this.action(action);
      // A variable that is declared in one case exists in those after it.
      for (const action of body)
        if (action.kind === "declare")
          entry = { ...entry, unset: entry.unset | this.bits.get(action.variable)! };
      if (isArrow) {
        ends.push(this.state);
        this.state = UNREACHABLE;
      }
    }
    const isTotal = exitKind === "yield" || cases.some(({ labels }) => labels.length === 0);
    this.state = joined(this.state, ...ends, isTotal ? UNREACHABLE : entry);
    this.joinJumps(exitKind, node);
  }

  private try({ resources, body, handlers, finalizer }: ActionOf<"try">): void {
    const [entry, outerAssigned, outerJumps] = [this.state, this.assignedInTry, this.jumps];
    Object.assign(this, { assignedInTry: 0n, jumps: [] });
    // An exception may come before any of the assignments in the `try`, or after all of them.
    const interrupted = (): AssignmentState => ({
      unset: entry.unset,
      set: entry.set | this.assignedInTry,
    });
    for (const { value, isExisting } of resources) {
      this.term(value);
      // In `try (name)`, the variable must be effectively final, as if it were captured.
      if (isExisting && value.kind === "local") this.host.capture(value.variable, value.at);
    }
    this.action(body);
    const [afterBody, atCatch] = [this.state, interrupted()];
    const ends = handlers.map((handler) => {
      this.state = atCatch;
      this.action(handler.body);
      return this.state;
    });
    const passing = this.jumps;
    let afterFinally = (state: AssignmentState): AssignmentState => state;
    if (finalizer) {
      Object.assign(this, { state: interrupted(), jumps: [] });
      this.action(finalizer);
      const after = this.state;
      afterFinally = ({ unset, set }) => ({ unset: unset & after.unset, set: set | after.set });
    }
    this.jumps = [
      ...outerJumps,
      ...passing.map((jump) => ({ ...jump, state: afterFinally(jump.state) })),
      ...(finalizer ? this.jumps : []),
    ];
    this.state = afterFinally(joined(afterBody, ...ends));
    this.assignedInTry |= outerAssigned;
  }
}
