// Writes a drawn program as a playground. Keys that are undefined here are left out of the JSON.
import { combined } from "./draw-drivers.js";

const unlessEmpty = (list) => (list.length > 0 ? list : undefined);
const nullable = (type) => (type.endsWith("?") ? type : `${type}?`);

function writeField({ name, type, mayBeNull, initial }) {
  return { name, type: mayBeNull ? nullable(type) : type, default: initial?.json };
}

function writeType({ name, kind, params, parents, fields }) {
  return {
    name,
    kind: kind === "class" ? undefined : kind,
    params,
    parents: unlessEmpty(parents),
    fields: unlessEmpty(fields.map(writeField)),
  };
}

function writeOperation({ name, mechanism, bound, params, returns, methods }) {
  return {
    name,
    mechanism,
    typeParams: bound && [{ name: "T", bound: bound === "Object" ? undefined : bound }],
    params: params.map((param) => ({
      name: param.name,
      type: param.isMarkedNullable ? nullable(param.type) : param.type,
    })),
    returns,
    methods: methods.map((method) => ({
      on: method.on,
      returns: method.returns,
      body: method.body.ts,
    })),
  };
}

export function writePlayground({ hierarchy, operations, drivers }) {
  const { nodes, wires } = combined(drivers);
  return {
    format: 1,
    types: hierarchy.declarations.map(writeType),
    operations: operations.map(writeOperation),
    nodes,
    wires,
  };
}
