// Which names a user may give. They appear unchanged in generated TypeScript.

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const KEYWORDS = words(`arguments await break case catch class const continue debugger default
  delete do else enum eval export extends false finally for function if implements import in
  instanceof interface let new null package private protected public return static super switch
  this throw true try typeof var void while with yield`);

/** Every body relies on these meaning what they usually mean. */
const BODY_NAMES = words("console next globalThis undefined NaN Infinity");

const TYPE_KEYWORDS = words(`any bigint boolean never number object string symbol unknown Object
  ClassOf abstract as asserts declare infer intrinsic is keyof out readonly satisfies type unique`);

/** JavaScript gives these a meaning on every object. */
const MAGIC_MEMBERS = words("constructor __proto__");

/** Every class has a `prototype`. Values and the traced program use the others. */
const OTHER_SPECIAL_NAMES = words("prototype $type $nameless $trace");

export type NameRole = "type" | "operation" | "parameter" | "field";

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}

export function isReserved(name: string): boolean {
  return KEYWORDS.has(name) || BODY_NAMES.has(name) || MAGIC_MEMBERS.has(name);
}

/** Why `name` cannot be used in this role, if it cannot. */
export function nameFault(name: string, role: NameRole): string | undefined {
  if (name === "") return `The ${role} needs a name.`;
  if (!isIdentifier(name)) {
    return `“${name}” cannot name the ${role}: use letters, digits and _, and do not start with a digit.`;
  }
  if (MAGIC_MEMBERS.has(name) || OTHER_SPECIAL_NAMES.has(name)) {
    return `“${name}” has a special meaning on every object. Choose another name.`;
  }
  if (role === "field") return undefined;
  if (KEYWORDS.has(name) || (role === "type" && TYPE_KEYWORDS.has(name)) || name === "Object") {
    return `“${name}” is a reserved word in TypeScript. Choose another name.`;
  }
  // A module that exports `then` is mistaken for a promise when it is imported.
  if (BODY_NAMES.has(name) || (role === "operation" && name === "then")) {
    return `“${name}” already has a meaning inside method bodies. Choose another name.`;
  }
  return undefined;
}

/** `preferred`, or the first of preferred2, preferred3... that is free. */
export function firstFree(preferred: string, isTaken: (name: string) => boolean): string {
  let name = preferred;
  for (let suffix = 2; isTaken(name); suffix++) name = `${preferred}${suffix}`;
  return name;
}
