// A call in a body: how it is written, and where each of its static types came from.
import type { ReactNode } from "react";
import type { Site } from "../../../codegen/marks";
import { explainRunTimeType } from "../../../mechanisms/explain-binding";
import type { Call } from "../../../mechanisms/mechanism";
import { WithCode } from "../../ui/WithCode";

export function CallSite({ site, call }: { site: Site; call: Call }): ReactNode {
  const isJava = call.operation.javaMechanism !== undefined;
  const sentences = site.origins.map((origin, at) =>
    isJava ? origin : `${origin} ${explainRunTimeType(call, at) ?? ""}`,
  );
  return (
    <p className="call-site">
      <code translate="no" className="call-text">
        {site.text}
      </code>
      {[...new Set(sentences)].map((sentence) => (
        <span key={sentence}>
          {" "}
          <WithCode text={sentence} />
        </span>
      ))}
      {site.note && ` ${site.note}`}
    </p>
  );
}
