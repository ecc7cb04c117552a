import {
  argumentOf,
  filled,
  headOf,
  isGeneric,
  isIntersection,
  isPrimitive,
} from "./type-names.js";

/** Subtyping among the declared types, without boxing, at a place where `T` has the given bound. */
export class Hierarchy {
  #supertypes = new Map();

  constructor(declarations, bound = "Object") {
    this.declarations = declarations;
    this.bound = bound;
  }

  withBound(bound) {
    return bound ? new Hierarchy(this.declarations, bound) : this;
  }

  get(type) {
    const head = headOf(type);
    return this.declarations.find(({ name }) => name === head);
  }

  /** The declared types that take no type argument, parents first. */
  get names() {
    return this.declarations.filter(({ params }) => !params).map(({ name }) => name);
  }

  isInterface(type) {
    return this.get(type)?.kind === "interface";
  }

  isConcrete(type) {
    return this.get(type)?.kind === "class";
  }

  parents(type) {
    if (isIntersection(type)) return type.split("&");
    return type === "T" ? [this.bound] : (this.get(type)?.parents ?? []);
  }

  superclass(type) {
    return this.parents(type).find((parent) => !this.isInterface(parent));
  }

  /** The types that can be written down for a value of this type. */
  supertypes(type) {
    if (type === "null") return [];
    if (isPrimitive(type)) return [type];
    if (!this.#supertypes.has(type)) {
      const all = [
        type,
        ...this.parents(type).flatMap((parent) => this.supertypes(parent)),
        "Object",
      ];
      this.#supertypes.set(type, [...new Set(all.filter((each) => !isIntersection(each)))]);
    }
    return this.#supertypes.get(type);
  }

  isSubtype(type, wider) {
    return type === "null"
      ? !["number", "boolean"].includes(wider)
      : this.supertypes(type).includes(wider);
  }

  subtypes(wider) {
    return this.names.filter((name) => this.isSubtype(name, wider));
  }

  /**
   * The supertype of `type` that has the same head as `ancestor`, such as `Ranked<A>` for
   * `Ranked<T>`.
   */
  seenAs(type, ancestor) {
    const head = headOf(ancestor);
    return this.supertypes(type).find((each) => headOf(each) === head);
  }

  argumentFor(type, ancestor) {
    return argumentOf(this.seenAs(type, ancestor) ?? "");
  }

  /** The nearest common supertype, or undefined where Java's would have a wildcard. */
  join(one, other) {
    if (one === "null" || other === "null") return one === "null" ? other : one;
    const differs = (type) => isGeneric(type) && (this.seenAs(other, type) ?? type) !== type;
    if (this.supertypes(one).some(differs)) return undefined;
    const common = this.supertypes(one).filter((type) => this.isSubtype(other, type));
    return common
      .filter((type) => !common.some((each) => each !== type && this.isSubtype(each, type)))
      .join("&");
  }

  joinAll(types) {
    return types.reduce((joined, type) => joined && this.join(joined, type));
  }

  /** In the constructor's order: inherited fields first. */
  fields(type) {
    const superclass = this.superclass(type);
    const own = (this.get(type)?.fields ?? []).map((field) => ({
      ...field,
      type: filled(field.type, argumentOf(type)),
    }));
    return [...(superclass ? this.fields(superclass) : []), ...own];
  }
}
