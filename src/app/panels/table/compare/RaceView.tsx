// How long one call takes under each mechanism, on this hierarchy and in this browser.
import { useEffect, useState } from "react";
import type { ReactNode } from "react";
import { planRace } from "../../../../compiler/race";
import type { Race } from "../../../../compiler/race";
import { counted, messageOf } from "../../../../types/wording";
import type { Subject } from "../subject";

interface Result {
  race: Race;
  times: number[];
}

async function timed(
  { operation, hierarchy, staticTypes }: Subject,
  signal: AbortSignal,
): Promise<Result> {
  const { runRace } = await import("./racing");
  signal.throwIfAborted();
  const race = planRace(operation, hierarchy, staticTypes);
  if (race.runners.length > 0) return { race, times: await runRace(race, signal) };
  throw new Error(race.absent[0]?.reason ?? `No call of ${operation.name} reaches a method.`);
}

function Chart({ result: { race, times }, own }: { result: Result; own: string }): ReactNode {
  const yours = race.runners.find(({ mechanism }) => mechanism === own)?.chosen;
  const rows = race.runners
    .map((runner, at) => ({ ...runner, time: times[at]! }))
    .sort((a, b) => a.time - b.time);
  return (
    <table className="impacts race">
      <caption className="muted">
        Nanoseconds per call, over {counted(race.calls.length, "combination")} of classes in random
        order.
      </caption>
      <tbody>
        {rows.map(({ mechanism, time, chosen }) => (
          <tr key={mechanism} data-own={mechanism === own}>
            <th scope="row" translate="no">
              {mechanism}
            </th>
            <td>
              <div className="row">
                <span
                  className="race-bar"
                  style={{ width: `${(62 * time) / rows.at(-1)!.time}%` }}
                />
                <strong>{time.toFixed(time < 10 ? 1 : 0)}</strong>
                {yours && chosen.join() !== yours.join() && (
                  <span className="touched">runs other methods</span>
                )}
              </div>
            </td>
          </tr>
        ))}
        {race.absent.map(({ mechanism, reason }) => (
          <tr key={mechanism}>
            <th scope="row" translate="no">
              {mechanism}
            </th>
            <td className="muted">{reason}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A result, the reason why there is none, or undefined while the race is on. */
type RaceState = Result | string | undefined;

function statusOf(state: RaceState, isOutdated: boolean): string {
  if (state === undefined) return "Racing…";
  if (typeof state === "string") return `There is no race. ${state}`;
  if (isOutdated) return "The playground has changed since this race.";
  return "Dispatch alone, in this browser's own engine: every body is replaced by one that returns a number.";
}

export function RaceView({ subject }: { subject: Subject }): ReactNode {
  const [raced, setRaced] = useState(subject);
  const [state, setState] = useState<RaceState>();
  useEffect(() => {
    const controller = new AbortController();
    timed(raced, controller.signal).then(
      setState,
      (thrown: unknown) => controller.signal.aborted || setState(messageOf(thrown)),
    );
    return () => controller.abort();
  }, [raced]);
  function raceAgain(): void {
    setState(undefined);
    setRaced({ ...subject });
  }
  return (
    <div className="fill scrolls race-view" tabIndex={0} role="region" aria-label="Race">
      <div className="row">
        <p className="grow muted" role="status">
          {statusOf(state, raced.hierarchy !== subject.hierarchy)}
        </p>
        <button className="button small" disabled={state === undefined} onClick={raceAgain}>
          Race again
        </button>
      </div>
      {typeof state === "object" && <Chart result={state} own={raced.operation.mechanism} />}
    </div>
  );
}
