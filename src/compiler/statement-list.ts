// Collects the statements of one function or block of the flow.
import { indented, lines, owned } from "../codegen/code";
import type { Code } from "../codegen/code";
import { markElse } from "../codegen/marks";
import type { Scope } from "../codegen/names";
import type { Place } from "../types/problem";

export class Statements {
  scope: Scope;
  private current: Code[] = [];
  /** Trace marks wait for the next statement, so that they take no line of their own. */
  private pending: Code[] = [];
  private depth = 0;

  constructor(scope: Scope) {
    this.scope = scope;
  }

  get isOutermost(): boolean {
    return this.depth === 0;
  }

  mark(mark: Code): void {
    this.pending.push(mark);
  }

  add(place: Place, statement: Code): void {
    this.current.push(owned(place, [this.pending.splice(0), statement]));
  }

  /** With `continues`, the block follows the last one on its closing line, as `else` does. */
  block(place: Place, head: Code, write: () => void, continues = false): void {
    const marks = this.pending.splice(0);
    const { code, leftOver } = this.nested(write);
    const whole = owned(
      place,
      code
        ? [head, " {", indented(["\n", code]), "\n", leftOver, "}"]
        : [head, " {", leftOver, "}"],
    );
    this.current.push(continues ? [this.current.pop(), " ", whole] : [marks, whole]);
  }

  /** A `for` loop with one variable, named `preferred` if that is free. */
  loop(
    place: Place,
    preferred: string,
    head: (name: string) => Code,
    write: (name: string) => void,
  ): void {
    this.inScope((scope) => {
      const name = scope.claim(preferred);
      this.block(place, ["for (", head(name), ")"], () => write(name));
    });
  }

  forOf(place: Place, preferred: string, items: Code, write: (name: string) => void): void {
    this.loop(place, preferred, (name) => [`const ${name} of `, items], write);
  }

  /** Names claimed during `write` are free again afterwards. */
  inScope(write: (scope: Scope) => void): void {
    const outer = this.scope;
    this.scope = outer.nested();
    write(this.scope);
    this.scope = outer;
  }

  /** Reports a mark when the last `if` is not taken. */
  tracedElse(mark: Code): void {
    this.current.push([this.current.pop(), markElse(mark)]);
  }

  /** Hands over what has been written. Marks that no statement followed go on its last line. */
  take(): Code {
    const marks = this.pending.splice(0);
    return [lines(...this.current.splice(0)), marks];
  }

  private nested(write: () => void): { code: Code; leftOver: Code[] } {
    const outer = this.current;
    this.current = [];
    this.depth++;
    this.inScope(() => write());
    this.depth--;
    const code = this.current.length > 0 && lines(...this.current);
    this.current = outer;
    return { code, leftOver: this.pending.splice(0) };
  }
}
