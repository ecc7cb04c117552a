// The palette's sections.
import type { CheckedDefinitions } from "../../../compiler/definitions";
import type { Playground } from "../../../document/schema";
import { operationElement, subflowElement, typeElement } from "../../../library/elements";
import type { Element } from "../../../library/elements";
import { ELEMENT_SECTIONS, ORCHARD_ELEMENTS, PORT_ELEMENTS } from "../../../library/flow-elements";
import { javaClassElement, javaMethodsElement } from "../../../library/java-elements";
import { KITS } from "../../../library/kits";
import { erased, PRIMITIVES } from "../../../types/expression";
import type { TypeDeclaration } from "../../../types/type-schemas";

export interface Entry {
  element: Element;
  /** Set for a type. */
  type?: Pick<TypeDeclaration, "name" | "kind">;
  /** How far a type is indented under its parents. */
  depth: number;
}

export interface Section {
  name: string;
  entries: Entry[];
}

/** Each type under its first parent. */
function typeEntries(types: readonly TypeDeclaration[]): Entry[] {
  const listed = new Set<TypeDeclaration>();
  const branch = (type: TypeDeclaration, depth: number): Entry[] => {
    if (listed.has(type)) return [];
    listed.add(type);
    const children = types.filter((child) => erased(child.parents[0] ?? "") === type.name);
    return [
      { element: typeElement(type.name), type, depth },
      ...children.flatMap((child) => branch(child, depth + 1)),
    ];
  };
  const roots = types.filter(
    (type) => !types.some((parent) => parent.name === erased(type.parents[0] ?? "")),
  );
  return [...roots, ...types].flatMap((type) => branch(type, 0));
}

const plain = (element: Element): Entry => ({ element, depth: 0 });

const KIT_NAMES = new Set(
  KITS.flatMap((kit) => [...kit.types, ...kit.operations]).map(({ name }) => name),
);

export const OWN_SECTION = "Start here";

type Declarations = Pick<Playground, "types" | "operations">;
type Definitions = Pick<CheckedDefinitions, "java" | "hierarchy">;

function declaredEntries({ types, operations }: Declarations): Entry[] {
  return [...typeEntries(types), ...operations.map(({ name }) => plain(operationElement(name)))];
}

/** Java's classes and its families of methods. A class that only holds `main` is left out. */
function javaEntries({ java, hierarchy }: Definitions): Entry[] {
  if (!java) return [];
  const onlyHoldsMain = (name: string): boolean =>
    java.mains.includes(name) && java.operations.every(({ params }) => params[0]?.type !== name);
  const classes = typeEntries(java.classes.map(({ type }) => type)).flatMap((entry) => {
    const element = javaClassElement(entry.element.name, hierarchy);
    return element && !onlyHoldsMain(entry.element.name) ? { ...entry, element } : [];
  });
  return [...classes, ...java.operations.map(({ name }) => plain(javaMethodsElement(name)))];
}

/** A kit is left out if Java declares one of its names: its Dog could not stand beside Java's. */
function kitSections({ java }: Definitions): Section[] {
  const inJava = [...(java?.classes.map(({ type }) => type) ?? []), ...(java?.operations ?? [])];
  const taken = new Set(inJava.map(({ name }) => name));
  const isFree = ({ types, operations }: Declarations): boolean =>
    ![...types, ...operations].some(({ name }) => taken.has(name));
  return KITS.filter(isFree).map((kit) => ({
    name: kit.name,
    entries: [
      ...declaredEntries(kit),
      ...(kit.name === "Orchard" ? ORCHARD_ELEMENTS.map(plain) : []),
    ],
  }));
}

const VALUES: Section = {
  name: "Values",
  entries: PRIMITIVES.map((name) => ({
    ...plain(typeElement(name)),
    type: { name, kind: "class" },
  })),
};

/**
 * `subflows` are those that may be used here, and `isInside` says whether here is itself a subflow.
 */
export function sectionsFor(
  { types, operations }: Declarations,
  subflows: readonly string[],
  isInside: boolean,
  definitions: Definitions,
): Section[] {
  const isOwn = ({ name }: { name: string }): boolean => !KIT_NAMES.has(name);
  const own = [
    ...javaEntries(definitions),
    ...declaredEntries({ types: types.filter(isOwn), operations: operations.filter(isOwn) }),
    ...[...subflows.map(subflowElement), ...(isInside ? PORT_ELEMENTS : [])].map(plain),
  ];
  const [flow, ...others] = Object.entries(ELEMENT_SECTIONS).map(([name, elements]) => ({
    name,
    entries: elements.map(plain),
  }));
  // Nearly every playground needs a monitor or a script, so they stay in sight above the kits.
  const [monitor, script, ...rest] = flow!.entries;
  return [
    { name: OWN_SECTION, entries: [monitor!, script!, ...own] },
    ...kitSections(definitions),
    VALUES,
    { name: flow!.name, entries: rest },
    ...others,
  ];
}

/**
 * From 0 for no match to 1. A match at the start of the name beats one inside it, which beats one
 * in a keyword.
 */
export function matchScore(name: string, query: string, keywords: readonly string[] = []): number {
  const [lower, wanted] = [name.toLowerCase(), query.trim().toLowerCase()];
  if (lower === wanted) return 1;
  if (lower.startsWith(wanted)) return 0.8;
  if (lower.includes(wanted)) return 0.5;
  return keywords.join(" ").toLowerCase().includes(wanted) ? 0.2 : 0;
}

/** Best matches first: by name, then by summary or section. */
export function matching(sections: readonly Section[], query: string): Entry[] {
  const scored = sections.flatMap(({ name: section, entries }) =>
    entries.map((entry) => ({
      entry,
      score: matchScore(entry.element.name, query, [section, entry.element.summary]),
    })),
  );
  return scored
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ entry }) => ({ ...entry, depth: 0 }));
}
