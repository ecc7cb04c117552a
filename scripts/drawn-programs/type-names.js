// A type is its name in a playground, such as `Crate<A>`. `A&I` is an intersection, and `T` the
// only type variable.

export const headOf = (type) => type.replace(/<.*/, "");
export const argumentOf = (type) => /<(.*)>/.exec(type)?.[1];
export const isGeneric = (type) => type.includes("<");
export const isIntersection = (type) => type.includes("&");
export const isList = (type) => type.endsWith("[]");
export const itemOf = (type) => type.slice(0, -2);
export const isPrimitive = (type) => ["number", "boolean", "number?"].includes(type);
export const hasVariable = (type) => /\bT\b/.test(type);
export const filled = (type, argument) => (argument ? type.replace(/\bT\b/, argument) : type);

const JAVA_NAMES = { string: "String", number: "int", "number?": "Integer" };

export function javaType(type) {
  if (isList(type)) return `List<${javaType(itemOf(type))}>`;
  if (isGeneric(type)) return `${headOf(type)}<${javaType(argumentOf(type))}>`;
  return JAVA_NAMES[type] ?? type;
}
