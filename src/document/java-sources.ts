// A playground's Java: its files, how they run, and the edits to both.
import * as z from "zod/mini";
import { MECHANISM_NAMES } from "../mechanisms";
import { LIMITS } from "../types/limits";
import type { Fix } from "../types/problem";
import type { GuideStep } from "./teaching";

/** A question gives this as its `monitor` to ask what the Java prints. */
export const JAVA_OUTPUT = "System.out";

const fileSchema = z.strictObject({
  name: z.string().check(z.minLength(1, "A Java file needs a name.")),
  text: z.string(),
});

const TOO_MANY = `There are more than ${LIMITS.javaFiles} Java files, which is the limit.`;

export const javaSchema = z
  .array(fileSchema)
  .check(z.maxLength(LIMITS.javaFiles, TOO_MANY), (context) => {
    const repeated = context.value.findIndex(
      ({ name }, at, all) => all.findIndex((other) => other.name === name) < at,
    );
    const message = `Two Java files are called “${context.value[repeated]?.name}”.`;
    if (repeated >= 0)
      context.issues.push({
        code: "custom",
        input: context.value[repeated],
        path: [repeated, "name"],
        message,
      });
  });

export const javaRunSchema = z.strictObject({
  /** The class whose `main` runs, where there are several. */
  main: z.optional(z.string()),
  /** The mechanism under which a family of methods is tried, by the family's name. */
  mechanisms: z.optional(z.record(z.string(), z.enum(MECHANISM_NAMES))),
});

export type JavaFile = z.output<typeof fileSchema>;

interface WithJava {
  java?: JavaFile[] | undefined;
  javaRun?: z.output<typeof javaRunSchema> | undefined;
  steps?: GuideStep[] | undefined;
}

type JavaEdit = <T extends WithJava>(playground: T) => T;

/** Replaces the file of that name, or adds it. */
export function putJavaFile(file: JavaFile): JavaEdit {
  return (playground) => {
    const { java = [] } = playground;
    const at = java.findIndex(({ name }) => name === file.name);
    return java[at]?.text === file.text
      ? playground
      : { ...playground, java: at < 0 ? [...java, file] : java.with(at, file) };
  };
}

function withRenamedFile(guideStep: GuideStep, from: string, file: string): GuideStep {
  const { at, try: trial } = guideStep;
  return {
    ...guideStep,
    ...(at?.file === from && { at: { ...at, file } }),
    ...(trial?.kind === "replace-java" && trial.file === from && { try: { ...trial, file } }),
  };
}

/** The steps of a lesson that name the file follow it. */
export function renameJavaFile(from: string, name: string): JavaEdit {
  return (playground) => {
    const { java, steps } = playground;
    return {
      ...playground,
      java: java?.map((file) => (file.name === from ? { ...file, name } : file)),
      ...(steps && { steps: steps.map((each) => withRenamedFile(each, from, name)) }),
    };
  };
}

export function removeJavaFile(name: string): JavaEdit {
  return (playground) => {
    const java = playground.java?.filter((file) => file.name !== name);
    return java?.length
      ? { ...playground, java }
      : { ...playground, java: undefined, javaRun: undefined };
  };
}

export function setJavaMain(main: string): JavaEdit {
  return (playground) => ({ ...playground, javaRun: { ...playground.javaRun, main } });
}

/** The choice is stored even if it is Java's own way of choosing, and then has no effect. */
export function setJavaMechanism(family: string, mechanism: string): JavaEdit {
  return (playground) => ({
    ...playground,
    javaRun: {
      ...playground.javaRun,
      mechanisms: { ...playground.javaRun?.mechanisms, [family]: mechanism },
    },
  });
}

/** The playground as Java itself would run it. */
export function withJavaDispatch<T extends WithJava>(playground: T): T {
  return { ...playground, javaRun: { ...playground.javaRun, mechanisms: undefined } };
}

/** The edits must be in the order of the text, and must not overlap. */
export function mendJava({ file: name, edits }: Extract<Fix, { kind: "edit-java" }>): JavaEdit {
  return (playground) => {
    const old = javaTextIn(playground, name);
    if (old === undefined) return playground;
    const pieces = edits.map(
      ({ start, text }, at) => old.slice(edits[at - 1]?.end ?? 0, start) + text,
    );
    return putJavaFile({ name, text: pieces.join("") + old.slice(edits.at(-1)?.end) })(playground);
  };
}

export function javaTextIn({ java }: WithJava, file: string | undefined): string | undefined {
  return java?.find(({ name }) => name === file)?.text;
}
