// Times a race in a worker of the browser's own engine.
import { transform } from "sucrase";
import type { Race } from "../../../../compiler/race";
import timingSource from "./race-timing.ts?raw";

function workerSource({ calls, runners }: Race): string {
  const args = calls[0]!.map((_, at) => `args[${at}]`).join(", ");
  // Each runner has its own loop, since a shared one would keep the engine from inlining them.
  const literals = runners.map(
    ({ source, chosen }) => `{
      chosen: ${JSON.stringify(chosen)},
      start(values) {
        const operation = (($values) => {\n${source}\n})(values);
        return (list) => {
          let sum = 0;
          for (const args of list) sum += operation(${args});
          return sum;
        };
      },
    }`,
  );
  const source = `"use strict";\n${timingSource.replace(/^export /gm, "")}
    postMessage(timeRunners([${literals.join(", ")}], ${JSON.stringify(calls)}));`;
  return transform(source, { transforms: ["typescript"], disableESTransforms: true }).code;
}

/** Resolves to each runner's nanoseconds per call. */
export function runRace(race: Race, signal: AbortSignal): Promise<number[]> {
  const url = URL.createObjectURL(new Blob([workerSource(race)], { type: "text/javascript" }));
  const worker = new Worker(url);
  return new Promise<number[]>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<number[]>) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(event.message || "The browser did not start its worker."));
    };
    signal.addEventListener("abort", () => reject(signal.reason));
  }).finally(() => {
    worker.terminate();
    URL.revokeObjectURL(url);
  });
}
