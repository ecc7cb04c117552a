// Gives each expression of a body the static type that javac would, and binds calls by those types.
import { NULL } from "../types/expression";
import type { Body } from "./body";
import { expressionType, testBranches } from "./check-expressions";
import { bindPattern, checkFunction, checkFunctionBody } from "./check-statements";
import { Checker } from "./checker";
import type { Walk } from "./checker";
import { missingNameProblems } from "./host-names";
import { typeNameOf } from "./static-type";
import type { Operations, Signature, TypedBody } from "./typed-body";

const WALK: Walk = {
  expression: expressionType,
  test: testBranches,
  function: checkFunction,
  bind: bindPattern,
};

export function checkBody(body: Body, signature: Signature, operations: Operations): TypedBody {
  const checker = new Checker(body, signature, operations, WALK);
  const returned = typeNameOf(checkFunctionBody(body.tree.root, signature.returns, checker));
  // A `T?` may have stood for `undefined`, which is no value of a playground's `T?`.
  const mayBeUndefined = checker.hasMetUndefined && returned?.includes("?");
  const result = returned === NULL || mayBeUndefined ? undefined : returned;
  const { calls, types, fieldUses, nullsAllowed, widened } = checker;
  const problems = [
    ...checker.problems,
    ...missingNameProblems(checker),
    ...[...calls.values()].flatMap((call) => call.problems),
  ].sort((a, b) => a.line! - b.line!);
  return { body, signature, calls, types, fieldUses, nullsAllowed, widened, result, problems };
}
