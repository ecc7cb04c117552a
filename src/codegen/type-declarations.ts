// Class and interface declarations, with the members that mechanisms have added.
import { applied, erased, isNullable, namesIn, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { firstFree, isReserved } from "../types/identifiers";
import type { Field, TypeDeclaration } from "../types/type-schemas";
import { selfType } from "../types/type-variables";
import { capitalized } from "../types/wording";
import { block, bracketed, call, declaration, lines, owned, paragraphs } from "./code";
import type { Code } from "./code";
import type { Module } from "./module";
import { comment, quote } from "./quote";
import { valueCode } from "./value-code";

/** A brand is a field that exists only to make TypeScript tell a type from its look-alikes. */
type Brands = ReadonlyMap<TypeName, string>;

/** Call this last: operations and nodes add members, brands and witnesses as they are emitted. */
export function typeDeclarations(module: Module): Code[] {
  const { hierarchy } = module;
  const brands = new Map<TypeName, string>();
  const types = hierarchy.types.filter(({ java }) => !java);
  for (const { name } of types) {
    if (!module.narrowed.has(name) || !hasLookAlike(name, hierarchy)) continue;
    brands.set(name, module.claimMember(`is${capitalized(name)}`, [name]));
  }
  return types.map((type) => {
    const write = type.kind === "interface" ? interfaceDeclaration : classDeclaration;
    const note = lines(
      type.locked && comment(`${type.name} is locked: it is not ours to edit.`),
      type.final && "/** @final */",
    );
    return declaration(
      "type",
      type.name,
      owned({ type: type.name }, lines(note, write(type, module, brands))),
    );
  });
}

/**
 * Whether some other type has all the fields of `name`. TypeScript compares types by their members,
 * so it would confuse the two unless `name` has a brand.
 */
function hasLookAlike(name: TypeName, hierarchy: Hierarchy): boolean {
  const fields = hierarchy.fields(name);
  if (fields.every((field) => field.name === "length")) return true;
  return hierarchy.types.some((other) => {
    if (hierarchy.isSubtype(other.name, name)) return false;
    const others = hierarchy.fields(other.name);
    return fields.every((field) => others.some((each) => each.name === field.name));
  });
}

/** `Crate<out T extends Fruit>`. */
function heading({ name, params = [] }: TypeDeclaration, module: Module): string {
  const declared = params.map(({ name: variable, bound = OBJECT, variance }) =>
    [variance, variable, bound !== OBJECT && `extends ${module.type(bound)}`]
      .filter(Boolean)
      .join(" "),
  );
  return applied(name, declared);
}

/** A field that mentions a variant parameter is read-only, or else `out T` would not be sound. */
function property({ name, type }: Field, { params = [] }: TypeDeclaration, module: Module): string {
  const isReadOnly = params.some(
    (param) => param.variance !== undefined && namesIn(type).includes(param.name),
  );
  return `${isReadOnly ? "readonly " : ""}${name}: ${module.type(type)};`;
}

function interfaceDeclaration(type: TypeDeclaration, module: Module, brands: Brands): Code {
  const { name, parents } = type;
  const { hierarchy } = module;
  const self = selfType(type);
  const brand = brands.get(name);
  const inherited = parents.flatMap((parent) => hierarchy.fields(parent));
  // An interface cannot extend parents that disagree on a field's type, unless it declares the
  // field again.
  const isStated = (field: Field): boolean =>
    type.fields.some((own) => own.name === field.name) ||
    inherited.some((other) => other.name === field.name && other.type !== field.type);
  const members = lines(
    brand && `readonly ${brand}: true;`,
    ...hierarchy.fields(self).map((field) => isStated(field) && property(field, type, module)),
    ...module.membersOf(name),
  );
  const extension = parents.length > 0 && ` extends ${typeList(parents, module)}`;
  const args = [quote(name), parents.length > 0 && `[${parents.map(erased).join(", ")}]`];
  return lines(
    block([`interface ${heading(type, module)}`, extension], members),
    module.needsWitnesses && [
      `const ${name} = `,
      call(`${module.helpers.use("interfaceType")}<${module.type(name)}>`, args),
      ";",
    ],
  );
}

function classDeclaration(type: TypeDeclaration, module: Module, brands: Brands): Code {
  const { hierarchy } = module;
  const superclass = hierarchy.superclass(selfType(type));
  const interfaces = type.parents.filter((parent) => parent !== superclass);
  const inherited = superclass === undefined ? [] : hierarchy.fields(superclass);
  const fields = hierarchy.fields(selfType(type));
  const head = [
    type.kind === "abstract" && "abstract ",
    `class ${heading(type, module)}`,
    superclass && ` extends ${module.type(superclass)}`,
    interfaces.length > 0 && ` implements ${typeList(interfaces, module)}`,
  ];
  const properties = lines(
    interfaceWitnesses(interfaces, module),
    ...brandProperties(type.name, superclass, hierarchy, brands),
    ...fields.map((field, index) => {
      if (inherited[index]?.type === field.type) return undefined;
      return `${inherited[index] ? "declare " : ""}${property(field, type, module)}`;
    }),
  );
  const needsConstructor = fields.some((field, index) => field !== inherited[index]);
  const constructor =
    needsConstructor && constructorCode(fields, superclass ? inherited.length : undefined, module);
  return block(head, paragraphs([properties, constructor, ...module.membersOf(type.name)]));
}

function typeList(types: readonly TypeName[], module: Module): string {
  return types.map((type) => module.type(type)).join(", ");
}

/** `implements` is erased, so a program that tests for interfaces lists them as values too. */
function interfaceWitnesses(interfaces: readonly TypeName[], module: Module): Code {
  if (!module.needsWitnesses || interfaces.length === 0) return undefined;
  const witnesses = [...new Set(interfaces.map(erased))].join(", ");
  return `static readonly interfaces: ${module.helpers.use("Type")}[] = [${witnesses}];`;
}

/** The brands of a class and of its supertypes, except those that its superclass has already. */
function brandProperties(
  name: TypeName,
  superclass: TypeName | undefined,
  hierarchy: Hierarchy,
  brands: Brands,
): Code[] {
  return hierarchy
    .lineage(name)
    .filter((each) => brands.has(each) && !(superclass && hierarchy.isSubtype(superclass, each)))
    .map((each) => `declare readonly ${brands.get(each)}: true; // tells look-alikes apart`);
}

/** `passedUp` counts the fields that the superclass takes, if there is one. */
function constructorCode(
  fields: readonly Field[],
  passedUp: number | undefined,
  module: Module,
): Code {
  const { hierarchy } = module;
  const taken = new Set(fields.map((field) => field.name));
  const isUnusable = (name: string): boolean =>
    isReserved(name) || hierarchy.get(name) !== undefined;
  const locals = fields.map(({ name }) =>
    isUnusable(name)
      ? firstFree(`${name}Value`, (other) => taken.has(other) || isUnusable(other))
      : name,
  );
  const params = fields.map((field, index): Code => {
    const declared = `${locals[index]}: ${module.type(field.type)}`;
    const given = isNullable(field.type) ? (field.default ?? null) : field.default;
    return given === undefined ? declared : [declared, " = ", valueCode(given, module)];
  });
  return block(
    bracketed("constructor(", params, ")"),
    lines(
      passedUp !== undefined && `super(${locals.slice(0, passedUp).join(", ")});`,
      ...fields.map(
        (field, index) => index >= (passedUp ?? 0) && `this.${field.name} = ${locals[index]};`,
      ),
    ),
  );
}
