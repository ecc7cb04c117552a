// What a program exercises. Code carries its own features; those of declarations are read off here.
import { REPORTING } from "./draw-calls.js";
import { isVirtual } from "./members.js";
import { isGeneric } from "./type-names.js";

function typeFeatures({ name, kind, params }) {
  return params ? [`${kind} ${name}<T${params[0].bound ? " extends X" : ""}>`] : [];
}

function memberFeatures(hierarchy, operation, { on, returns, isAbstract, isOwnSignature, body }) {
  if (isAbstract)
    return [isOwnSignature ? "own signature abstract" : "overloads from below abstract"];
  return [
    ...body.features,
    returns && `narrower returns under ${operation.mechanism}`,
    isVirtual(operation) && hierarchy.isInterface(on[0]) && "default method",
    isVirtual(operation) && isGeneric(on[0]) && "method on a generic parent",
  ];
}

function operationFeatures(hierarchy, operation) {
  const { name, mechanism, params, returns, bound, members } = operation;
  return [
    `${mechanism} with ${params.length} parameters`,
    `${mechanism} returning ${REPORTING.includes(returns) ? returns : "an object"}`,
    bound && `generic operation ${name}`,
    isVirtual(operation) && params[0].type === "Object" && "receiver declared as Object",
    params.some(({ isMarkedNullable }) => isMarkedNullable) && "nullable parameter",
    ...members.flatMap((member) => memberFeatures(hierarchy, operation, member)),
  ];
}

export function featuresOf({ hierarchy, operations, drivers }) {
  const all = [
    ...hierarchy.declarations.flatMap(typeFeatures),
    ...operations.flatMap((operation) => operationFeatures(hierarchy, operation)),
    ...drivers.flatMap(({ features }) => features),
  ];
  return [...new Set(all.filter(Boolean))];
}
