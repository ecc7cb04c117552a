// Offers what this browser has saved of an exercise that was opened afresh.
import { useEffect, useState } from "react";
import type { ReactNode } from "react";
import { openAddress } from "../../state/opening";
import { reportStorageFailure, useStorage } from "../../state/storage/autosave";
import { listSaved } from "../../state/storage/database";
import type { Saved } from "../../state/storage/database";
import { useView } from "../../state/view";
import { dateAndTime } from "../../ui/date-and-time";

export function SavedAttempt({ goal }: { goal: string }): ReactNode {
  const isAfresh = useStorage((state) => state.status === "untouched");
  const isEditing = useView((state) => state.mode === "edit");
  const [attempt, setAttempt] = useState<Saved>();
  useEffect(() => {
    // Searching the stored text spares parsing every saved playground.
    const isAttempt = ({ json }: Saved): boolean =>
      json.includes(`"goal":${JSON.stringify(goal)}`) && !json.includes('"handIn":');
    if (isAfresh && isEditing && goal !== "")
      void listSaved(reportStorageFailure).then((all) => setAttempt(all.find(isAttempt)));
  }, [goal, isAfresh, isEditing]);
  if (!attempt || !isAfresh) return null;
  const when = dateAndTime(attempt.updatedAt);
  return (
    <div className="row wrap guide-note">
      <span className="grow">You worked on this exercise on {when}.</span>
      <button className="button small" onClick={() => void openAddress(`#mine=${attempt.id}`)}>
        Continue that attempt
      </button>
    </div>
  );
}
