// The palette's sections for the playground and the subflow that are showing.
import { useMemo } from "react";
import { useShownSubflow } from "../canvas/shown-subflow";
import { useEditor } from "../editor";
import { OWN_SECTION, sectionsFor } from "./entries";
import type { Section } from "./entries";

export function useAllSections(): Section[] {
  const { playground, definitions } = useEditor((state) => state.compiled);
  const inside = useShownSubflow();
  return useMemo(() => {
    const others = [...definitions.subflows.keys()].filter((name) => name !== inside);
    return sectionsFor(playground, others, inside !== undefined, definitions);
  }, [playground, definitions, inside]);
}

/** An exercise may offer only some entries. */
export function useOfferedSections(): Section[] {
  const sections = useAllSections();
  const offered = useEditor((state) => state.compiled.playground.exercise?.palette);
  return useMemo(() => {
    if (!offered) return sections;
    const kept = sections.map(({ name, entries }) => ({
      name,
      entries: entries.filter(({ element }) => offered.includes(element.name)),
    }));
    return kept.filter(({ name, entries }) => entries.length > 0 || name === OWN_SECTION);
  }, [sections, offered]);
}
