// Values that a document holds as JSON: the defaults of fields and the items of sources.
import { argumentOf, isGeneric, isList, itemOf, javaType } from "./type-names.js";

export const NULL = { type: "null", json: null, java: "null" };

const literal = (type, json) => ({ type, json, java: JSON.stringify(json) });

function listConstant(random, hierarchy, type) {
  const items = random.several(1, 2, () => drawConstant(random, hierarchy, itemOf(type)));
  return {
    type,
    json: items.map(({ json }) => json),
    java: `List.of(${items.map(({ java }) => java).join(", ")})`,
  };
}

function crateConstant(random, hierarchy, type) {
  const item = drawConstant(random, hierarchy, argumentOf(type));
  return {
    type,
    json: { $type: type, item: item.json },
    java: `new ${javaType(type)}(${item.java})`,
  };
}

export function drawConstant(random, hierarchy, type) {
  if (type === "string") return literal(type, "s");
  if (type === "boolean") return literal(type, random.chance(0.5));
  if (type === "number" || type === "number?") return literal("number", random.between(1, 9));
  if (isList(type)) return listConstant(random, hierarchy, type);
  if (isGeneric(type) && hierarchy.isConcrete(type)) return crateConstant(random, hierarchy, type);
  const name = random.pick(hierarchy.subtypes(type).filter((each) => hierarchy.isConcrete(each)));
  return { type: name, json: { $type: name }, java: `new ${name}()` };
}
