// Definite assignment: a variable is read only where it surely has a value, and a final one is
// given just one.
import { operandsOf } from "../check/terms";
import type { Action, ActionOf, Routine, Switch, Term, TermOf, Variable } from "../check/terms";
import type { ClassSymbol, FieldSymbol } from "../model/java-types";
import { insertion, JavaRefusal } from "../refusal";

type Tracked = Variable | FieldSymbol;

/** Two bit sets of variables. Both are empty in dead code, so joining two paths is a union. */
export interface AssignmentState {
  /** Those that may still lack a value. */
  unset: bigint;
  /** Those that may have one already. */
  set: bigint;
}

const UNREACHABLE: AssignmentState = { unset: 0n, set: 0n };

function joined(...all: AssignmentState[]): AssignmentState {
  return all.reduce((a, b) => ({ unset: a.unset | b.unset, set: a.set | b.set }), UNREACHABLE);
}

interface Jump {
  kind: "break" | "continue" | "yield" | "return";
  target: object | undefined;
  at: number;
  state: AssignmentState;
}

export interface AssignmentHost {
  report(refusal: JavaRefusal): void;
  /** A variable is used from inside a lambda or a class. */
  capture(variable: Variable, at: number): void;
  /** Goes through the code of a class in a body. */
  localClass(symbol: ClassSymbol, analysis: AssignmentAnalysis): void;
}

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
    if (
      term.kind === "conditional" ||
      (term.kind === "binary" && /^(&&|\|\|)$/.test(term.operator))
    )
      return void (this.state = joined(...this.condition(term)));
    for (const operand of operandsOf(term)) this.term(operand);
    if (term.kind === "local" || (term.kind === "field" && term.isSimple)) this.read(term);
    if (term.kind === "lambda") this.routine(term.routine);
    if (term.kind === "new" && term.body) this.host.localClass(term.body, this);
  }

  action(action: Action): void {
    switch (action.kind) {
      case "block":
        return action.actions.forEach((each) => this.action(each));
      case "declare":
        this.track(action.variable);
        if (!action.value) return;
        this.term(action.value);
        // Its initializer may have assigned it already.
        if (
          !this.mayBeUnassigned(action.variable) &&
          this.state.set & this.bits.get(action.variable)!
        )
          action.variable.isReassigned = true;
        return this.markAssigned(action.variable);
      case "class":
        return this.host.localClass(action.symbol, this);
      case "if":
        return this.branches(action.test, (yes) =>
          yes ? this.action(action.yes) : action.no && this.action(action.no),
        );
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
      case "assert": {
        const { state } = this;
        for (const term of [action.test, action.detail]) if (term) this.term(term);
        return void (this.state = joined(state, this.state));
      }
      default:
        return this.simple(action);
    }
  }

  private simple(action: Action): void {
    if ("value" in action && action.value) this.term(action.value);
    const { kind, at } = action;
    if (kind === "break" || kind === "continue" || kind === "yield" || kind === "return")
      this.jumps.push({
        kind,
        at,
        target: "target" in action ? action.target : undefined,
        state: this.state,
      });
    else if (kind === "elided") return void (this.state = { unset: 0n, set: this.state.set });
    else if (kind !== "throw") return;
    this.state = UNREACHABLE;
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
    const start = type.kind !== "primitive" ? "null" : type.name === "boolean" ? "false" : "0";
    const fixes =
      term.kind === "local" && !term.variable.isInitialized
        ? [insertion(`Start it at ${start}`, term.variable.at + name.length, ` = ${start}`)]
        : [];
    this.host.report(
      new JavaRefusal("unassigned", `${name} may not have a value yet here.`, term.at, fixes),
    );
    this.markAssigned(variable);
  }

  private assign({ target, value, readsTarget }: TermOf<"assign">): void {
    if (readsTarget) this.term(target);
    else for (const operand of operandsOf(target)) this.term(operand);
    this.term(value);
    if (target.kind !== "local" && target.kind !== "field") return;
    const variable = target.kind === "local" ? target.variable : target.field;
    const bit = this.bits.get(variable);
    const mayHaveOne = bit === undefined || (this.state.set & bit) !== 0n;
    const isFinal =
      target.kind === "local" ? target.variable.isFinal : target.field.modifiers.has("final");
    const isAllowed =
      target.kind === "local"
        ? !target.isCaptured
        : target.isSimple && target.field.owner === this.initializing;
    if (isFinal && (mayHaveOne || !isAllowed))
      this.host.report(
        new JavaRefusal(
          "final",
          `${variable.name} is final, so it gets its value once and cannot be assigned here.`,
          target.at,
        ),
      );
    if (target.kind === "local" && (mayHaveOne || target.isCaptured))
      target.variable.isReassigned = true;
    if (target.kind === "local" && target.isCaptured) this.host.capture(target.variable, target.at);
    if (target.kind === "local" || target.isSimple) this.markAssigned(variable);
  }

  /** What is known if it is true, and what if it is false. */
  private condition(term: Term): [AssignmentState, AssignmentState] {
    if (typeof term.constant === "boolean")
      return term.constant ? [this.state, UNREACHABLE] : [UNREACHABLE, this.state];
    if (term.kind === "unary" && term.operator === "!")
      return this.condition(term.operand).reverse() as [AssignmentState, AssignmentState];
    const from = (state: AssignmentState, next: Term): [AssignmentState, AssignmentState] => {
      this.state = state;
      return this.condition(next);
    };
    if (term.kind === "conditional") {
      const [yes, no] = this.condition(term.test);
      const [a, b] = [from(yes, term.yes), from(no, term.no)];
      return [joined(a[0], b[0]), joined(a[1], b[1])];
    }
    if (term.kind === "binary" && /^(&&|\|\|)$/.test(term.operator)) {
      const [yes, no] = this.condition(term.left);
      const [bothYes, bothNo] = from(term.operator === "&&" ? yes : no, term.right);
      return term.operator === "&&"
        ? [bothYes, joined(no, bothNo)]
        : [joined(yes, bothYes), bothNo];
    }
    this.term(term);
    return [this.state, this.state];
  }

  private branches(test: Term, take: (yes: boolean) => void): void {
    const ends = this.condition(test).map((state, at) => {
      this.state = state;
      take(at === 0);
      return this.state;
    });
    this.state = joined(...ends);
  }

  /** A second round, from what the first left, finds the variables that are assigned twice. */
  private loop(action: ActionOf<"loop" | "for-each">): void {
    if (action.kind === "loop") action.start.forEach((each) => this.action(each));
    else this.term(action.items);
    const [entry, declared] = [this.state, (1n << BigInt(this.bits.size)) - 1n];
    const exit = this.iteration(action);
    const again = this.state.set & ~entry.set & declared;
    this.state = { unset: entry.unset, set: entry.set | again };
    this.state = again === 0n ? exit : this.iteration(action);
    this.joinJumps("break", action.node);
  }

  /** Gives what is known when the test fails, and leaves what is known at the round's end. */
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
    let through = (state: AssignmentState): AssignmentState => state;
    if (finalizer) {
      Object.assign(this, { state: interrupted(), jumps: [] });
      this.action(finalizer);
      const after = this.state;
      through = ({ unset, set }) => ({ unset: unset & after.unset, set: set | after.set });
    }
    this.jumps = [
      ...outerJumps,
      ...passing.map((jump) => ({ ...jump, state: through(jump.state) })),
      ...(finalizer ? this.jumps : []),
    ];
    this.state = through(joined(afterBody, ...ends));
    this.assignedInTry |= outerAssigned;
  }
}
