import { LEAF_FORMS, NESTED_FORMS, PRIMITIVE_FORMS } from "./draw-values.js";
import { attempt } from "./random.js";
import { isPrimitive } from "./type-names.js";

/**
 * A place in a body: the `variables` in sight, the `operations` it may call, and how much `depth`
 * is left.
 */
export class Scope {
  constructor(settings) {
    Object.assign(this, { variables: [], depth: 2, names: { used: 0 } }, settings);
  }

  with(changes) {
    return new Scope({ ...this, ...changes });
  }

  withVariable(variable) {
    return this.with({ variables: [...this.variables, variable] });
  }

  get deeper() {
    return this.with({ depth: this.depth - 1 });
  }

  freshName(prefix) {
    return `${prefix}${this.names.used++}`;
  }

  /** A type that can be written down and fits `wanted`, most often a shape. */
  typeBelow(wanted) {
    const fitting = (types) => types.filter((type) => this.hierarchy.isSubtype(type, wanted));
    const shape = this.random.chance(0.8) && this.random.pick(fitting(this.shapes));
    return (
      shape ||
      this.random.pick(fitting([...this.hierarchy.names, ...this.crates, "string", wanted]))
    );
  }

  typeBetween(narrow, wide) {
    return this.random.pick(
      this.hierarchy.supertypes(narrow).filter((type) => this.hierarchy.isSubtype(type, wide)),
    );
  }

  /** An expression whose static type fits `wanted`, or undefined if none was found. */
  value(wanted, mayBeNull = false) {
    const objectForms = this.depth > 0 ? [...LEAF_FORMS, ...NESTED_FORMS] : LEAF_FORMS;
    return attempt(30, () => {
      const form = this.random.weighted(isPrimitive(wanted) ? PRIMITIVE_FORMS : objectForms);
      const value = form(this.deeper, wanted, mayBeNull);
      const fits = value && this.hierarchy.isSubtype(value.type, wanted);
      return fits && (mayBeNull || !value.mayBeNull) ? value : undefined;
    });
  }
}
