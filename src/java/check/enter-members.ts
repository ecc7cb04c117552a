// Makes the symbols of a class's fields and methods, with those that the compiler supplies.
import { libraryType } from "../library/library-classes";
import { haveSameErasedParams, VISIBILITIES } from "../model/members";
import { methodText } from "../model/type-texts";
import { objectType } from "../model/substitution";
import { isIdentical } from "../model/java-subtyping";
import { arrayOf, BOOLEAN, INT, isString, noMembers, selfType, VOID } from "../model/java-types";
import type {
  ClassSymbol,
  FieldSymbol,
  JavaType,
  Members,
  MethodSymbol,
} from "../model/java-types";
import { refuse } from "../refusal";
import { unmodified } from "../syntax/parse-classes";
import type {
  Block,
  Expression,
  FieldNode,
  Member,
  MethodNode,
  Parameter,
  Statement,
  TypeNode,
} from "../syntax/syntax-tree";
import { enterTypeParams } from "./enter";
import type { Scope } from "./scope";
import { rangeAt } from "./terms";
import { resolveType } from "./type-names";

function variableType(node: TypeNode, scope: Scope): JavaType {
  const type = resolveType(node, scope);
  return type === VOID
    ? refuse("type-mismatch", "Only a method's result can be void.", node.at)
    : type;
}

function fieldOf(node: FieldNode, owner: ClassSymbol, scope: Scope): FieldSymbol {
  const modifiers = new Set([
    ...node.modifiers,
    ...(owner.kind === "interface" ? ["public", "static", "final"] : []),
  ]);
  const type = variableType(
    node.type,
    scope.nested({ kind: "member", isStatic: modifiers.has("static") }),
  );
  const mayBeConstant = modifiers.has("final") && (type.kind === "primitive" || isString(type));
  const field: FieldSymbol = {
    name: node.name,
    owner,
    modifiers,
    type,
    node,
    get constant() {
      return mayBeConstant ? scope.program.rules.fieldValue(field)?.constant : undefined;
    },
  };
  return field;
}

function methodModifiers({ modifiers, kind }: MethodNode, owner: ClassSymbol): Set<string> {
  if (kind === "constructor" && owner.kind === "enum") return new Set([...modifiers, "private"]);
  if (owner.kind !== "interface") return modifiers;
  const hasBody = ["default", "static", "private"].some((each) => modifiers.has(each));
  return new Set([
    ...modifiers,
    ...(modifiers.has("private") ? [] : ["public"]),
    ...(hasBody ? [] : ["abstract"]),
  ]);
}

function methodOf(node: MethodNode, owner: ClassSymbol, classScope: Scope): MethodSymbol {
  const modifiers = methodModifiers(node, owner);
  const scope = classScope.nested({ kind: "member", isStatic: modifiers.has("static") });
  const typeParams = enterTypeParams(node.typeParams, scope);
  return {
    name: node.name,
    isConstructor: node.kind === "constructor",
    owner,
    modifiers,
    typeParams,
    node,
    params: node.params.map(({ type }) => variableType(type!, scope)),
    isVarargs: node.params.at(-1)?.isVarargs === true,
    result: node.result ? resolveType(node.result, scope) : VOID,
    thrown: node.thrown.map((type) => resolveType(type, scope)),
  };
}

function blockOf(statements: Statement[], at: number): Block {
  return { kind: "block", at, statements, close: at };
}

/** The expression `this.name`, for a component of a record. */
function ownField({ name, at }: Parameter): Expression {
  return { ...rangeAt(at), kind: "select", name, target: { ...rangeAt(at), kind: "this" } };
}

function suppliedNode(owner: ClassSymbol, name: string, more: Partial<MethodNode>): MethodNode {
  return {
    ...unmodified(owner.node.at, "public"),
    kind: "method",
    name,
    typeParams: [],
    params: [],
    thrown: [],
    ...more,
  };
}

/** The constructor of a class that declares none, or a record's compact one in full. */
function completeConstructor(owner: ClassSymbol, compact?: MethodNode): MethodNode {
  const { components, at } = owner.node;
  const assignments = components.map((component): Statement => {
    const right: Expression = { ...rangeAt(component.at), kind: "name", name: component.name };
    const value: Expression = {
      ...rangeAt(component.at),
      kind: "assign",
      operator: "",
      left: ownField(component),
      right,
    };
    return { kind: "expression", at: component.at, value };
  });
  const modifiers = new Set(
    owner.kind === "enum" ? [] : VISIBILITIES.filter((each) => owner.modifiers.has(each)),
  );
  const body = {
    ...blockOf([], at),
    ...compact?.body,
    statements: [...(compact?.body?.statements ?? []), ...assignments],
  };
  return suppliedNode(owner, owner.name, {
    kind: "constructor",
    modifiers,
    ...compact,
    params: components,
    body,
  });
}

/** A method of an enum or a record that has no body in the tree, since the writer supplies it. */
function builtInMethod(
  owner: ClassSymbol,
  name: NonNullable<MethodSymbol["implicit"]>,
  result: JavaType,
  params: JavaType[] = [],
): MethodSymbol {
  const paramNodes = params.map(() => ({ at: owner.node.at, name: "other" }));
  return {
    name,
    implicit: name,
    isConstructor: false,
    owner,
    modifiers: new Set(["public", owner.kind === "enum" ? "static" : "final"]),
    typeParams: [],
    params,
    isVarargs: false,
    result,
    thrown: [],
    node: suppliedNode(owner, name, { params: paramNodes }),
  };
}

function accessorOf(component: Parameter, owner: ClassSymbol, scope: Scope): MethodSymbol {
  const { name, at, type } = component;
  const body = blockOf([{ kind: "return", at, value: ownField(component) }], at);
  const node = suppliedNode(owner, name, { at, result: type, body });
  return { ...methodOf(node, owner, scope), implicit: "accessor" };
}

function suppliedMethods(owner: ClassSymbol, scope: Scope): MethodSymbol[] {
  const string = libraryType("String");
  if (owner.kind === "enum")
    return [
      builtInMethod(owner, "values", arrayOf(selfType(owner))),
      builtInMethod(owner, "valueOf", selfType(owner), [string]),
    ];
  if (owner.kind !== "record") return [];
  return [
    ...owner.node.components.map((component) => accessorOf(component, owner, scope)),
    builtInMethod(owner, "toString", string),
    builtInMethod(owner, "equals", BOOLEAN, [objectType()]),
    builtInMethod(owner, "hashCode", INT),
  ];
}

/** The list in `members` that the method belongs in. It is made if there is none yet. */
function overloadsOf(method: MethodSymbol, members: Members): MethodSymbol[] {
  if (method.isConstructor) return members.constructors;
  if (!members.methods.has(method.name)) members.methods.set(method.name, []);
  return members.methods.get(method.name)!;
}

function addMethod(method: MethodSymbol, members: Members): void {
  const overloads = overloadsOf(method, members);
  const duplicate = overloads.find(({ params }) => haveSameErasedParams(params, method.params));
  if (!duplicate) return void overloads.push(method);
  // A record may declare for itself what the compiler would supply.
  if (method.implicit && method.owner.kind === "record") return;
  if (method.implicit)
    refuse("duplicate-name", `Every enum has ${methodText(method)} already.`, duplicate.node.at);
  const isSame = duplicate.params.every((param, at) => isIdentical(param, method.params[at]!));
  const message = isSame
    ? `${methodText(duplicate)} is declared twice. Overloads must differ in their parameters' types; the result does not count.`
    : `${methodText(method)} and ${methodText(duplicate)} are the same once their type arguments are erased, so they cannot both exist.`;
  refuse("duplicate-name", message, method.node.at);
}

function enterMember(node: Member, members: Members, scope: Scope): void {
  const { owner } = scope;
  if (node.kind === "method" || node.kind === "constructor") {
    const whole = node.isCompact ? completeConstructor(owner, node) : node;
    addMethod(methodOf(whole, owner, scope), members);
  } else if (node.kind === "field") {
    if (members.fields.has(node.name))
      refuse("duplicate-name", `${owner.name} has two fields called ${node.name}.`, node.at);
    members.fields.set(node.name, fieldOf(node, owner, scope));
  }
}

/** Whether the compiler supplies a constructor. A record's gives way to one that it declares. */
function getsConstructor({ kind, name, node }: ClassSymbol): boolean {
  if (kind === "record") return true;
  const declaresOne = node.members.some((member) => member.kind === "constructor");
  return !declaresOne && kind !== "interface" && name !== "";
}

export function enterMembers(owner: ClassSymbol, scope: Scope): Members {
  const members = noMembers();
  const components = owner.node.components.map(({ name, at, type }): FieldNode => ({
    ...unmodified(at, "private", "final"),
    kind: "field",
    name,
    type: type!,
  }));
  for (const node of [...components, ...owner.node.members])
    scope.attempt(node.at, () => enterMember(node, members, scope));
  scope.attempt(owner.node.at, () => {
    if (getsConstructor(owner)) {
      const constructor = methodOf(completeConstructor(owner), owner, scope);
      addMethod({ ...constructor, implicit: "constructor" }, members);
    }
    for (const method of suppliedMethods(owner, scope)) addMethod(method, members);
  });
  return members;
}
