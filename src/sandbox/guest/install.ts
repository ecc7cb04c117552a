// Prepares the sandbox for a program: `console`, and the `$trace` that `codegen/marks` calls.
// The files of this folder run inside QuickJS, bundled into one script, so they import little.
import { callMarks } from "./call-marks";
import { Printer } from "./console";
import { installLocales } from "./locale-methods";
import { shortText, toJson } from "./snapshots";
import { makeTaps } from "./taps";
import type { Taps } from "./taps";
import { Tracer } from "./tracer";
import type { Callable, GuestOptions, Host } from "./tracer";

/** What the host is told at the end, however long the trace was. */
interface Tally {
  /** How often each mark was reached. */
  totals: number[];
  /** The value of the latest mark that had one. */
  latest?: unknown;
}

/** A flow is deterministic, so that a link to one of its steps shows everyone the same thing. */
function seededRandom(): () => number {
  let state = 20_240_229;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

function valueMarks(tracer: Tracer, tally: Tally, taps: Taps, tapped: readonly number[]): object {
  const { totals } = tally;
  const isTapped: boolean[] = [];
  for (const mark of tapped) isTapped[mark] = true;
  return {
    // Two functions, since one that looked at `arguments` would have QuickJS build it on each call.
    at(mark: number): void {
      totals[mark] = (totals[mark] ?? 0) + 1;
      if (tracer.isOn) tracer.reportJson(`{"kind":"mark","mark":${mark}}`);
    },
    value(mark: number, value: unknown): unknown {
      totals[mark] = (totals[mark] ?? 0) + 1;
      if (value !== undefined) tally.latest = value;
      if (isTapped[mark]) taps.take(mark, value);
      if (tracer.isOn) tracer.report({ kind: "mark", mark, value: tracer.snapshot(value) });
      return value;
    },
    each(mark: number, list: unknown[]): unknown {
      totals[mark] = (totals[mark] ?? 0) + list.length;
      if (isTapped[mark]) for (const item of list) taps.take(mark, item);
      return list;
    },
    describe: (value: unknown): string => shortText(value, tracer.isJava),
  };
}

/** Reports an unchecked cast that lets the wrong value through, and the read that later fails. */
function castMarks(tracer: Tracer): object {
  let suspects = 0;
  function watched(view: object): object {
    const id = suspects++;
    tracer.report({ kind: "suspect", id });
    return new Proxy(view, {
      get(target, key): unknown {
        try {
          return Reflect.get(target, key);
        } catch (thrown) {
          tracer.report({ kind: "blame", id });
          throw thrown;
        }
      },
    });
  }
  return {
    watching:
      (cast: Callable): Callable =>
      (value, ...rest) => {
        const view = cast(value, ...rest) as object;
        return view === value || !tracer.isOn ? view : watched(view);
      },
  };
}

/** Returns a function for the end of the run, which gives the tally as JSON. */
export function install(host: Host, optionsJson: string): () => string {
  const options = JSON.parse(optionsJson) as GuestOptions;
  const tracer = new Tracer(host, options);
  const printer = new Printer(tracer);
  const taps = makeTaps(host.tap);
  const tally: Tally = { totals: [] };
  const $trace = {
    ...valueMarks(tracer, tally, taps, options.taps ?? []),
    ...callMarks(tracer),
    ...castMarks(tracer),
    ...printer.marks(),
  };
  const { log } = printer;
  Object.defineProperty(globalThis, "$trace", { value: Object.freeze($trace) });
  Object.assign(globalThis, { console: { log, info: log, debug: log, warn: log, error: log } });
  installLocales(host.locale, options.localeMethods);
  Math.random = seededRandom();
  // Without it, a body cannot pass an error of its own off as a full stack or memory.
  Reflect.deleteProperty(globalThis, "InternalError");
  return () => {
    printer.finish();
    taps.flush();
    const { totals, latest } = tally;
    return toJson({
      totals,
      latest: latest === undefined ? undefined : shortText(latest, tracer.isJava),
    });
  };
}
