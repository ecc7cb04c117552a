// Short ways to write the parts of a playground.

/**
 * `type("Circle: Shape", { radius: 1 })`, `type("abstract Shape")`. A field given as `[type]` has
 * no default.
 */
export function type(heading, fields = {}, more = {}) {
  const [own, parents] = heading.split(": ");
  const [, kind = "class", name] = /^(?:(abstract|interface) )?(.*)$/.exec(own);
  const field = ([key, value]) =>
    Array.isArray(value)
      ? { name: key, type: value[0] }
      : { name: key, type: typeof value, default: value };
  return {
    name,
    kind,
    parents: parents?.split(" & ") ?? [],
    fields: Object.entries(fields).map(field),
    ...more,
  };
}

/**
 * `operation("area", { shape: "Shape" }, "number", { Circle: "return 1;" })`; several types are
 * joined by " × ".
 */
export function operation(name, params, returns, methods, more = {}) {
  return {
    name,
    params: Object.entries(params).map(([param, paramType]) => ({ name: param, type: paramType })),
    returns,
    methods: Object.entries(methods).map(([on, body]) => ({ on: on.split(" × "), body })),
    ...more,
  };
}

export const value = ($type, fields = {}) => ({ $type, ...fields });
export const node = (id, kind, settings = {}) => ({ id, kind, ...settings });
export const source = (id, ...items) => ({ id, kind: "source", items });
export const call = (id, name, pairing = "zip") => ({ id, kind: "call", operation: name, pairing });
export const script = (id, body) => ({ id, kind: "script", body });
export const monitor = (id, label) => ({
  id,
  kind: "monitor",
  ...(label !== undefined && { label }),
});

/** `wires("a > b.x", "b > c > d")`. */
export function wires(...chains) {
  return chains.flatMap((chain) => {
    const stops = chain.split(" > ");
    return stops
      .slice(1)
      .map((to, at) => ({ from: at === 0 ? stops[0] : stops[at].split(".")[0], to }));
  });
}

/** The nodes wired one after another, ending in a monitor. */
export function chain(...nodes) {
  return {
    nodes: [...nodes, monitor("out")],
    wires: wires([...nodes.map(({ id }) => id), "out"].join(" > ")),
  };
}

/** A flow with some more wires, which are written as for `wires`. */
export function withWires(flow, ...chains) {
  return { nodes: flow.nodes, wires: [...flow.wires, ...wires(...chains)] };
}

export const SHAPES = [
  type("abstract Shape"),
  type("Circle: Shape", { radius: 1 }),
  type("Rectangle: Shape", { width: 3, height: 4 }),
  type("Square: Rectangle"),
];

export const SHAPE_SOURCE = source("in", value("Circle"), value("Square"), value("Rectangle"));
