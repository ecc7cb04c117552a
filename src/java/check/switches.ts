// `switch`, as a statement and as an expression.
import { listed, withArticle } from "../../types/wording";
import { isIntegral, unboxed } from "../model/conversions";
import { valueTypeText } from "../model/type-texts";
import { erased } from "../model/substitution";
import { isString, LONG } from "../model/java-types";
import type { ClassSymbol, JavaType } from "../model/java-types";
import { refuse } from "../refusal";
import type { Case, Constant, Expression, ExpressionOf } from "../syntax/syntax-tree";
import { branchingArgument, converted } from "./arguments";
import type { Scope } from "./scope";
import { termAt } from "./terms";
import type { Switch, Term } from "./terms";
import type { Argument } from "./checked-program";

export function enumOf(type: JavaType): ClassSymbol | undefined {
  const plain = erased(type);
  return plain.kind === "class" && plain.symbol.kind === "enum" ? plain.symbol : undefined;
}

function constantsOf(symbol: ClassSymbol): string[] {
  return [...symbol.members.fields.values()]
    .filter(({ node }) => node.isEnumConstant)
    .map(({ name }) => name);
}

function labelValue(label: Expression, type: JavaType, scope: Scope): Constant {
  const symbol = enumOf(type);
  if (!symbol) {
    // The label must suit the selector's own type, but only its unboxed form is a constant.
    scope.expect(label, type);
    const { constant } = scope.expect(label, unboxed(type) ?? type);
    return (
      constant ??
      refuse(
        "type-mismatch",
        `A case needs a constant, and ${scope.textOf(label)} is not known before the run.`,
        label.at,
      )
    );
  }
  if (label.kind === "name" && constantsOf(symbol).includes(label.name)) return label.name;
  refuse(
    "unknown-name",
    `A case here is the bare name of a constant of ${symbol.name}: ${listed(constantsOf(symbol), "or")}.`,
    label.at,
  );
}

/** `inside` is the scope that the cases share. */
export function checkSwitch(node: { selector: Expression; cases: Case[] }, inside: Scope): Switch {
  const given = inside.parent!.value(node.selector);
  const { type } = given;
  if (!enumOf(type) && !isString(type) && !(isIntegral(type) && unboxed(type) !== LONG))
    refuse(
      "type-mismatch",
      `A switch in Java 17 takes an int, a char, a String or an enum, not ${withArticle(valueTypeText(type))}.`,
      node.selector.start,
    );
  // Undefined stands for `default`.
  const seen = new Set<Constant | undefined>();
  const once = (value: Constant | undefined, at: number): Constant[] => {
    if (seen.has(value))
      refuse(
        "duplicate-name",
        `This ${value === undefined ? "default" : "case"} is there twice.`,
        at,
      );
    seen.add(value);
    return value === undefined ? [] : [value];
  };
  const cases = node.cases.map(({ at, labels, isArrow, body }) => ({
    at,
    isArrow,
    labels:
      labels.length === 0
        ? once(undefined, at)
        : labels.flatMap((label) => once(labelValue(label, type, inside), label.at)),
    body: body.flatMap((statement) => inside.program.rules.statement(statement, inside)),
  }));
  return { node, selector: converted(given, unboxed(type) ?? type), cases };
}

export function switchArgument(node: ExpressionOf<"switch">, scope: Scope): Argument {
  const yielded: { value: Argument; settle(term: Term): void }[] = [];
  const findingsBefore = scope.program.findings.length;
  const checked = checkSwitch(
    node,
    scope.nested({ yields: { node, take: (value, settle) => yielded.push({ value, settle }) } }),
  );
  if (yielded.length === 0)
    refuse(
      scope.program.findings.length > findingsBefore ? "follow-on" : "bad-statement",
      "This switch gives no value in any case.",
      node.at,
    );
  const covered = checked.cases.flatMap(({ labels }) => labels);
  const symbol = enumOf(checked.selector.type);
  const missing = symbol
    ? constantsOf(symbol).filter((name) => !covered.includes(name))
    : ["every other value"];
  if (missing.length > 0 && checked.cases.every(({ labels }) => labels.length > 0))
    refuse(
      "bad-statement",
      `A switch that gives a value must cover everything, and this one misses ${listed(missing)}. Add a default.`,
      node.at,
    );
  const make = (terms: Term[], type: JavaType): Term => {
    for (const [at, term] of terms.entries()) yielded[at]!.settle(term);
    return termAt(node, type, { kind: "switch", ...checked });
  };
  return branchingArgument(
    node,
    yielded.map(({ value }) => value),
    true,
    make,
    scope,
  );
}
