// Definite assignment: a variable is read only where it surely has a value, and a final one is
// given just one.
import { operandsOf } from "../check/terms";
import type { Action, ActionOf, Routine, Switch, Term, TermOf, Variable } from "../check/terms";
import type { ClassSymbol, FieldSymbol } from "../model/java-types";
import { insertion, JavaRefusal } from "../refusal";

type Tracked = Variable | FieldSymbol;

/** Two bit sets of variables. Both are empty in dead code, so joining two paths is a union. */
export interface Knowledge {
  /** Those that may still lack a value. */
  unset: bigint;
  /** Those that may have one already. */
  set: bigint;
}

const NOWHERE: Knowledge = { unset: 0n, set: 0n };

function joined(...all: Knowledge[]): Knowledge {
  return all.reduce((a, b) => ({ unset: a.unset | b.unset, set: a.set | b.set }), NOWHERE);
}

interface Jump {
  kind: "break" | "continue" | "yield" | "return";
  target: object | undefined;
  at: number;
  known: Knowledge;
}

export interface Surroundings {
  report(refusal: JavaRefusal): void;
  /** A variable is used from inside a lambda or a class. */
  capture(variable: Variable, at: number): void;
  /** Goes through the code of a class in a body. */
  localClass(symbol: ClassSymbol, assignment: Assignment): void;
}

export class Assignment {
  known: Knowledge = NOWHERE;
  /** The class whose final fields the current code may assign. */
  initializing: ClassSymbol | undefined;
  private jumps: Jump[] = [];
  /** All that has been assigned since the nearest `try` began. */
  private assignedInTry = 0n;
  private readonly bits = new Map<Tracked, bigint>();
  private readonly surroundings: Surroundings;

  constructor(surroundings: Surroundings) {
    this.surroundings = surroundings;
  }

  /** Notes that from here on the variable exists, without a value. */
  track(variable: Tracked): void {
    if (!this.bits.has(variable)) this.bits.set(variable, 1n << BigInt(this.bits.size));
    const bit = this.bits.get(variable)!;
    this.known = { unset: this.known.unset | bit, set: this.known.set & ~bit };
  }

  /** Notes that the variable has been assigned. */
  give(variable: Tracked): void {
    const bit = this.bits.get(variable) ?? 0n;
    this.known = { unset: this.known.unset & ~bit, set: this.known.set | bit };
    this.assignedInTry |= bit;
  }

  mayLack(variable: Tracked, known = this.known): boolean {
    return (known.unset & (this.bits.get(variable) ?? 0n)) !== 0n;
  }

  /** Goes through code that runs at another time, and gives what is known at each of its ends. */
  routine(
    { body }: Pick<Routine, "body">,
    initializing?: ClassSymbol,
  ): { at: number; known: Knowledge }[] {
    const outer = {
      known: this.known,
      jumps: this.jumps,
      initializing: this.initializing,
      assignedInTry: this.assignedInTry,
    };
    Object.assign(this, { jumps: [], initializing });
    this.action(body);
    const ends = [...this.jumps, { at: body.close, known: this.known }];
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
      return void (this.known = joined(...this.condition(term)));
    for (const operand of operandsOf(term)) this.term(operand);
    if (term.kind === "local" || (term.kind === "field" && term.isSimple)) this.read(term);
    if (term.kind === "lambda") this.routine(term.routine);
    if (term.kind === "new" && term.body) this.surroundings.localClass(term.body, this);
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
        if (!this.mayLack(action.variable) && this.known.set & this.bits.get(action.variable)!)
          action.variable.isReassigned = true;
        return this.give(action.variable);
      case "class":
        return this.surroundings.localClass(action.symbol, this);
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
        return this.arrive("break", action.node);
      case "try":
        return this.try(action);
      case "assert": {
        const { known } = this;
        for (const term of [action.test, action.detail]) if (term) this.term(term);
        return void (this.known = joined(known, this.known));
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
        known: this.known,
      });
    else if (kind === "elided") return void (this.known = { unset: 0n, set: this.known.set });
    else if (kind !== "throw") return;
    this.known = NOWHERE;
  }

  /** Joins the paths that jump to this place. */
  private arrive(kind: Jump["kind"], target: object): void {
    const isHere = (jump: Jump): boolean => jump.kind === kind && jump.target === target;
    this.known = joined(this.known, ...this.jumps.filter(isHere).map(({ known }) => known));
    this.jumps = this.jumps.filter((jump) => !isHere(jump));
  }

  private read(term: TermOf<"local" | "field">): void {
    const variable = term.kind === "local" ? term.variable : term.field;
    if (term.kind === "local" && term.isCaptured) this.surroundings.capture(term.variable, term.at);
    if (!this.mayLack(variable)) return;
    const { type, name } = variable;
    const start = type.kind !== "primitive" ? "null" : type.name === "boolean" ? "false" : "0";
    const fixes =
      term.kind === "local" && !term.variable.isInitialized
        ? [insertion(`Start it at ${start}`, term.variable.at + name.length, ` = ${start}`)]
        : [];
    this.surroundings.report(
      new JavaRefusal("unassigned", `${name} may not have a value yet here.`, term.at, fixes),
    );
    this.give(variable);
  }

  private assign({ target, value, readsTarget }: TermOf<"assign">): void {
    if (readsTarget) this.term(target);
    else for (const operand of operandsOf(target)) this.term(operand);
    this.term(value);
    if (target.kind !== "local" && target.kind !== "field") return;
    const variable = target.kind === "local" ? target.variable : target.field;
    const bit = this.bits.get(variable);
    const mayHaveOne = bit === undefined || (this.known.set & bit) !== 0n;
    const isFinal =
      target.kind === "local" ? target.variable.isFinal : target.field.modifiers.has("final");
    const isAllowed =
      target.kind === "local"
        ? !target.isCaptured
        : target.isSimple && target.field.owner === this.initializing;
    if (isFinal && (mayHaveOne || !isAllowed))
      this.surroundings.report(
        new JavaRefusal(
          "final",
          `${variable.name} is final, so it gets its value once and cannot be assigned here.`,
          target.at,
        ),
      );
    if (target.kind === "local" && (mayHaveOne || target.isCaptured))
      target.variable.isReassigned = true;
    if (target.kind === "local" && target.isCaptured)
      this.surroundings.capture(target.variable, target.at);
    if (target.kind === "local" || target.isSimple) this.give(variable);
  }

  /** What is known if it is true, and what if it is false. */
  private condition(term: Term): [Knowledge, Knowledge] {
    if (typeof term.constant === "boolean")
      return term.constant ? [this.known, NOWHERE] : [NOWHERE, this.known];
    if (term.kind === "unary" && term.operator === "!")
      return this.condition(term.operand).reverse() as [Knowledge, Knowledge];
    const from = (known: Knowledge, next: Term): [Knowledge, Knowledge] => {
      this.known = known;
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
    return [this.known, this.known];
  }

  private branches(test: Term, take: (yes: boolean) => void): void {
    const ends = this.condition(test).map((known, at) => {
      this.known = known;
      take(at === 0);
      return this.known;
    });
    this.known = joined(...ends);
  }

  /** A second round, from what the first left, finds the variables that are assigned twice. */
  private loop(action: ActionOf<"loop" | "for-each">): void {
    if (action.kind === "loop") action.start.forEach((each) => this.action(each));
    else this.term(action.items);
    const [entry, declared] = [this.known, (1n << BigInt(this.bits.size)) - 1n];
    const exit = this.round(action);
    const again = this.known.set & ~entry.set & declared;
    this.known = { unset: entry.unset, set: entry.set | again };
    this.known = again === 0n ? exit : this.round(action);
    this.arrive("break", action.node);
  }

  /** Gives what is known when the test fails, and leaves what is known at the round's end. */
  private round(action: ActionOf<"loop" | "for-each">): Knowledge {
    const test = (): Knowledge => {
      if (action.kind === "for-each") return this.known;
      if (!action.test) return NOWHERE;
      const [yes, no] = this.condition(action.test);
      this.known = yes;
      return no;
    };
    const exit = action.node.kind === "do" ? undefined : test();
    this.action(action.body);
    this.arrive("continue", action.node);
    if (action.kind === "loop") for (const update of action.updates) this.term(update);
    return exit ?? test();
  }

  private switch({ node, selector, cases }: Switch, leaves: "break" | "yield"): void {
    this.term(selector);
    let entry = this.known;
    const ends: Knowledge[] = [];
    this.known = NOWHERE;
    for (const { body, isArrow } of cases) {
      this.known = joined(entry, this.known);
      for (const action of body) this.action(action);
      // A variable that is declared in one case exists in those after it.
      for (const action of body)
        if (action.kind === "declare")
          entry = { ...entry, unset: entry.unset | this.bits.get(action.variable)! };
      if (isArrow) {
        ends.push(this.known);
        this.known = NOWHERE;
      }
    }
    const isTotal = leaves === "yield" || cases.some(({ labels }) => labels.length === 0);
    this.known = joined(this.known, ...ends, isTotal ? NOWHERE : entry);
    this.arrive(leaves, node);
  }

  private try({ resources, body, handlers, finalizer }: ActionOf<"try">): void {
    const [entry, outerAssigned, outerJumps] = [this.known, this.assignedInTry, this.jumps];
    Object.assign(this, { assignedInTry: 0n, jumps: [] });
    const interrupted = (): Knowledge => ({
      unset: entry.unset,
      set: entry.set | this.assignedInTry,
    });
    for (const { value, isExisting } of resources) {
      this.term(value);
      // In `try (name)`, the variable must be effectively final, as if it were captured.
      if (isExisting && value.kind === "local") this.surroundings.capture(value.variable, value.at);
    }
    this.action(body);
    const [afterBody, atCatch] = [this.known, interrupted()];
    const ends = handlers.map((handler) => {
      this.known = atCatch;
      this.action(handler.body);
      return this.known;
    });
    const passing = this.jumps;
    let through = (known: Knowledge): Knowledge => known;
    if (finalizer) {
      Object.assign(this, { known: interrupted(), jumps: [] });
      this.action(finalizer);
      const after = this.known;
      through = ({ unset, set }) => ({ unset: unset & after.unset, set: set | after.set });
    }
    this.jumps = [
      ...outerJumps,
      ...passing.map((jump) => ({ ...jump, known: through(jump.known) })),
      ...(finalizer ? this.jumps : []),
    ];
    this.known = through(joined(afterBody, ...ends));
    this.assignedInTry |= outerAssigned;
  }
}
