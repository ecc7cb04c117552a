// Prepares the sandbox for a program: `console`, and the `$trace` that `codegen/marks` calls.
// The files of this folder run inside QuickJS, bundled into one script, so they import little.
import { callMarks } from "./call-marks";
import { castMarks } from "./cast-marks";
import { Printer } from "./console";
import { installLocales } from "./locale-methods";
import { shortText, toJson } from "./snapshots";
import { makeTaps } from "./taps";
import { Tracer } from "./tracer";
import type { GuestOptions, Host } from "./tracer";
import { valueMarks } from "./value-marks";
import type { RunningCounts } from "./value-marks";

/** A flow is deterministic, so that a link to one of its steps shows everyone the same thing. */
function seededRandom(): () => number {
  let state = 20_240_229;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Returns a function for the end of the run, which gives the counts as JSON. */
export function install(host: Host, optionsJson: string): () => string {
  const options = JSON.parse(optionsJson) as GuestOptions;
  const tracer = new Tracer(host, options);
  const printer = new Printer(tracer);
  const taps = makeTaps(host.tap);
  const counts: RunningCounts = { totals: [] };
  const $trace = {
    ...valueMarks(tracer, counts, taps, options.taps ?? []),
    ...callMarks(tracer),
    ...castMarks(tracer),
    ...printer.marks(),
  };
  const { log } = printer;
  Object.defineProperty(globalThis, "$trace", { value: Object.freeze($trace) });
  Object.assign(globalThis, { console: { log, info: log, debug: log, warn: log, error: log } });
  installLocales(host.locale, options.localeMethods);
  Math.random = seededRandom();
  // With this class gone, a body cannot pass an error of its own off as a full stack or memory.
  Reflect.deleteProperty(globalThis, "InternalError");
  return () => {
    printer.finish();
    taps.flush();
    const { totals, latest } = counts;
    return toJson({
      totals,
      latest: latest === undefined ? undefined : shortText(latest, tracer.isJava),
    });
  };
}
