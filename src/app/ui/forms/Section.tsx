// A titled part of the inspector.
import type { ReactNode } from "react";

export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="stack inspector-section">
      <h3 className="caption">{title}</h3>
      {children}
    </section>
  );
}
