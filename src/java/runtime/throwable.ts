// Java's library for generated programs: what all exceptions share.
import { printTo, stopAt } from "./console";
import { arrayType, classNameOf, declareType, Serializable, typesOfArrays } from "./declared-types";

/** A function is a message that only the JVM could word. Reading it stops the run. */
export type Message = string | null | (() => string);

export class Throwable {
  static {
    declareType(this, "java.lang.Throwable", [Serializable]);
  }

  #message: Message = null;
  #cause: Throwable | null = null;
  readonly #suppressed: Throwable[] = [];
  readonly #origin = new Error();

  constructor(message?: Message | Throwable, cause?: Throwable) {
    this.initThrowable(message, cause);
  }

  /** The exception as the JVM reports it, with the TypeScript stack of the place where it was made. */
  static report(thrown: Throwable): Error {
    const text = typeof thrown.#message === "function" ? classNameOf(thrown) : thrown.toString();
    const cause = thrown.#cause ? `\nCaused by: ${Throwable.report(thrown.#cause).message}` : "";
    return Object.assign(new Error(text + cause), { stack: `${text + cause}\n${thrown.#origin.stack}` });
  }

  /** Gives the exception the stack of the JavaScript error that it stands for. */
  static madeAt(thrown: Throwable, origin: Error): Throwable {
    thrown.#origin.stack = origin.stack;
    return thrown;
  }

  initThrowable(message: Message | Throwable = null, cause: Throwable | null = null): void {
    if (message instanceof Throwable) {
      this.#cause = message;
      this.#message = typeof message.#message === "function" ? message.#message : message.toString();
    } else {
      this.#cause = cause;
      this.#message = message;
    }
  }

  getMessage(): string {
    return typeof this.#message === "function" ? this.#message() : this.#message!;
  }

  getLocalizedMessage(): string {
    return this.getMessage();
  }

  getCause(): Throwable {
    return this.#cause!;
  }

  initCause(cause: Throwable): Throwable {
    if (this.#cause || cause === this) stopAt("Giving an exception a second cause, or itself,");
    this.#cause = cause;
    return this;
  }

  addSuppressed(other: Throwable): void {
    if (other === null || other === this) stopAt("Suppressing null or the exception itself");
    this.#suppressed.push(other);
  }

  getSuppressed(): Throwable[] {
    const copy = [...this.#suppressed];
    typesOfArrays.set(copy, arrayType(Throwable));
    return copy;
  }

  printStackTrace(): void {
    printTo("stderr", `${Throwable.report(this).message}\n`);
  }

  toString(): string {
    const message = this.getLocalizedMessage();
    return message === null ? classNameOf(this) : `${classNameOf(this)}: ${message}`;
  }
}
