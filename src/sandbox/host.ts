// Puts the guest into a new QuickJS context, with the only functions through which it can reach
// out.
import type { QuickJSContext, QuickJSHandle, Scope } from "quickjs-emscripten-core";
import guestSource from "./guest/install.ts?bundled";
import type { GuestOptions, Host } from "./guest/tracer";
import { answerLocaleQuestion, LOCALE_METHODS } from "./locale";
import { readCounts } from "./recorder";
import type { Counts, Recorder } from "./recorder";
import type { RunRequest } from "./trace";

export type HostFunction = (...args: QuickJSHandle[]) => QuickJSHandle | void;

/** An object inside the sandbox whose methods are these functions. */
export function objectOf(
  context: QuickJSContext,
  scope: Scope,
  functions: Record<string, HostFunction>,
): QuickJSHandle {
  const object = scope.manage(context.newObject());
  for (const [name, perform] of Object.entries(functions))
    context.setProp(object, name, scope.manage(context.newFunction(name, perform)));
  return object;
}

function hostFunctions(
  context: QuickJSContext,
  recorder: Recorder,
): Record<keyof Host, HostFunction> {
  const text = (handle: QuickJSHandle): string => context.getString(handle);
  const number = (handle: QuickJSHandle): number => context.getNumber(handle);
  const boolean = (value: boolean): QuickJSHandle => (value ? context.true : context.false);
  return {
    report: (event) => boolean(recorder.report(text(event))),
    print: (line, mark, from) => recorder.print(text(line), number(mark), number(from)),
    note: (note) => recorder.note(text(note)),
    locale: (question) => context.newString(answerLocaleQuestion(text(question))),
    tap: (mark, rows) => boolean(recorder.tap(number(mark), text(rows))),
  };
}

/** Gives the guest's `install`. Reading its script is the slow part, and is alike for every run. */
export function loadGuest(context: QuickJSContext, scope: Scope): QuickJSHandle {
  const guest = scope.manage(
    context.unwrapResult(context.evalCode(guestSource, "guest.js", { type: "module" })),
  );
  return scope.manage(context.getProp(guest, "install"));
}

/** Returns a function that asks the guest for its counts, once the program has ended. */
export function installGuest(
  context: QuickJSContext,
  scope: Scope,
  install: QuickJSHandle,
  recorder: Recorder,
  { taps, isUntraced, isJava }: RunRequest,
): () => Counts {
  const options: GuestOptions = { taps, isUntraced, isJava, localeMethods: LOCALE_METHODS };
  const host = objectOf(context, scope, hostFunctions(context, recorder));
  const optionsJson = scope.manage(context.newString(JSON.stringify(options)));
  const finish = scope.manage(
    context.unwrapResult(context.callFunction(install, context.undefined, host, optionsJson)),
  );
  return () => {
    const result = scope.manage(context.callFunction(finish, context.undefined));
    return readCounts(result.error ? "" : context.getString(result.value));
  };
}
