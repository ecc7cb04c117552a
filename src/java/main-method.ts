// Which `main` runs, and the warnings when the one that is meant cannot.
import { warning } from "../types/problem";
import type { Problem } from "../types/problem";
import { listed } from "../types/wording";
import type { CheckedProgram } from "./check/checked-program";
import { isStatic, isString, methodsOf, VOID } from "./model/java-types";
import type { ClassSymbol, MethodSymbol } from "./model/java-types";
import { JavaRefusal } from "./refusal";

export function isMain(method: MethodSymbol): boolean {
  const { name, params, modifiers, result } = method;
  const [param] = params;
  const takesStrings = params.length === 1 && param!.kind === "array" && isString(param!.element);
  return (
    name === "main" &&
    takesStrings &&
    isStatic(method) &&
    modifiers.has("public") &&
    result === VOID
  );
}

export function mainsOf({ classes }: CheckedProgram): MethodSymbol[] {
  return classes.flatMap(methodsOf).filter((method) => isMain(method) && !method.owner.isLocal);
}

/** The name as code would write it, such as `shapes.Outer.Inner`. */
export function fullName({ binaryName }: ClassSymbol): string {
  return binaryName.replaceAll("$", ".");
}

/** `wanted` is the class that the user chose, if any. */
export function chosenMain(
  mains: readonly MethodSymbol[],
  wanted: string | undefined,
): MethodSymbol | undefined {
  const preferences: ((owner: ClassSymbol) => boolean)[] = [
    (owner) => fullName(owner) === wanted,
    ({ name }) => name === wanted,
    ({ node }) => node.isImplicit === true,
    ({ name }) => name === "Main",
    ({ name, file }) => file!.name.split("/").at(-1) === `${name}.java`,
  ];
  const preferred = preferences.map((prefers) => mains.find(({ owner }) => prefers(owner)));
  return preferred.find(Boolean) ?? mains[0];
}

/** For a program without a `main`: points at a method that has only the name. */
export function warnOfUnusableMain(program: CheckedProgram): void {
  const near = program.classes.flatMap(methodsOf).find(({ name }) => name === "main");
  const message =
    "Java starts only at public static void main(String[] args), and this main is not that.";
  if (near) program.warn(near.owner.file!, new JavaRefusal("no-method", message, near.node.at));
}

/** A warning if `main` is not in the class that the user chose. */
export function wrongMainProblems(
  wanted: string | undefined,
  main: MethodSymbol | undefined,
  mains: readonly MethodSymbol[],
): Problem[] {
  if (wanted === undefined || !main) return [];
  if (wanted === fullName(main.owner) || wanted === main.owner.name) return [];
  const others = listed(mains.map(({ owner }) => fullName(owner)));
  const message = `${wanted} has no main, so ${main.owner.name} runs. These have one: ${others}.`;
  return [warning("unknown-name", message)];
}
