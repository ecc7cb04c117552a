// The line under a type, on which the next field, type or operation is typed.
import type { ReactNode } from "react";
import { carryOut, faultOf, planLine } from "../../state/declaring";
import { useFocusOnRequest } from "../../state/focus-requests";
import { TextField } from "../../ui/controls";

export function DeclarationLine({ owner }: { owner: string }): ReactNode {
  return (
    <>
      <TextField
        inputRef={useFocusOnRequest("line")}
        controlClass="mono"
        label="Add a field, a type or an operation"
        placeholder="seats: number"
        value=""
        isUnfinished={() => true}
        validate={(draft) => faultOf(planLine(draft, owner))}
        onCommit={(text) => carryOut(planLine(text, owner))}
      />
      <p className="muted hint-line">
        Enter adds it. Go on with a type,{" "}
        <code translate="no">
          Special{owner} extends {owner}
        </code>
        , or an operation, <code translate="no">describe(it: {owner}): string</code>.
      </p>
    </>
  );
}
