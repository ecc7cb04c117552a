// Two programs side by side. Monaco loads when this is first shown.
import { lazy, Suspense } from "react";
import type { ReactNode } from "react";

const DiffEditor = lazy(() => import("./DiffEditor"));

export function Diff({ before, after }: { before: string; after: string }): ReactNode {
  return (
    <div className="fill diff">
      <Suspense fallback={<p className="empty">Loading…</p>}>
        <DiffEditor before={before} after={after} />
      </Suspense>
    </div>
  );
}
