// The ways in which a visitor can be written, the mistaken ones too.
import type { ReactNode } from "react";
import { changeOperation } from "../../document/operation-edits";
import type { Operation, VisitorOptions as Options } from "../../mechanisms/operation";
import { edit, useEditor } from "../store/editor";
import { Check, Choice, Labelled } from "../ui/controls";
import { Section } from "./Section";

export function VisitorOptions({ operation }: { operation: Operation }): ReactNode {
  const hierarchy = useEditor((state) => state.compiled.definitions.hierarchy);
  const { names = "distinct", acceptIn = "each", forgetsAccept = [], defaultVisit, wrappers } = operation.visitor ?? {};
  const set = (change: Options): void =>
    edit(changeOperation(operation.name, (draft) => (draft.visitor = { ...draft.visitor, ...change })));
  const classes = [
    ...new Set([...operation.params.flatMap(({ type }) => hierarchy.concreteClasses(type)), ...forgetsAccept]),
  ];
  return (
    <Section title="Visitor">
      <Labelled label="Visit names">
        <Choice
          label="Visit names"
          value={names}
          options={{ distinct: "Distinct: visitCircle(c)", overloaded: "Overloaded: visit(c)" }}
          onChange={(chosen) => set({ names: chosen })}
        />
      </Labelled>
      <Labelled label="accept is in">
        <Choice
          label="accept is in"
          value={acceptIn}
          options={{ each: "Each class", base: "The base only" }}
          onChange={(chosen) => set({ acceptIn: chosen })}
        />
      </Labelled>
      {acceptIn === "each" && (
        <Labelled label="Forgets it">
          <div className="row wrap checks" role="group" aria-label="Classes that forget accept">
            {classes.map((type) => (
              <Check
                key={type}
                checked={forgetsAccept.includes(type)}
                onChange={(forgets) =>
                  set({
                    forgetsAccept: forgets ? [...forgetsAccept, type] : forgetsAccept.filter((each) => each !== type),
                  })
                }
              >
                {type}
              </Check>
            ))}
          </div>
        </Labelled>
      )}
      <Check checked={defaultVisit} onChange={(checked) => set({ defaultVisit: checked })}>
        A default visit method
      </Check>
      <Check checked={wrappers} onChange={(checked) => set({ wrappers: checked })}>
        Wrappers for locked classes and primitives
      </Check>
    </Section>
  );
}
