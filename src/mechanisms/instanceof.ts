// A ladder of type tests: the first listed method that applies.
import { Body } from "../bodies/body";
import { block, call, lines, owned, returning } from "../codegen/code";
import type { Code } from "../codegen/code";
import { comment, quote } from "../codegen/quote";
import { VOID } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { warning } from "../types/problem";
import type { Problem } from "../types/problem";
import type { Call, EmittedOperation, Mechanism, Selection } from "./mechanism";
import { listObstacle } from "./obstacles";
import { methodLabel, onOf, paramTypes } from "./operation";
import type { Operation } from "./operation";
import { applicableMethods, misfits, outcomeAmong, seenAtRunTime } from "./specificity";
import type { OperationWriter } from "./writer";

function select(call: Call): Selection {
  const seen = seenAtRunTime(call);
  // The ladder has no test for what the parameter's own type promises, so null passes there too.
  const tested = (on: readonly TypeName[]): number[] =>
    misfits(paramTypes(call.operation), on, call.hierarchy);
  const failed = (on: readonly TypeName[]): number[] => misfits(seen, on, call.hierarchy);
  const { applicable, verdicts } = applicableMethods(call, (on) =>
    failed(on).filter((at) => tested(on).includes(at)),
  );
  const [winner = Infinity] = applicable;
  for (const method of verdicts.keys())
    if (method > winner) verdicts[method] = { kind: "later", to: winner };
  return { outcome: outcomeAmong(applicable.slice(0, 1)), verdicts, seen };
}

/** For each method, any earlier one that catches all of its calls and never calls `next`. */
function shadowingMethods(operation: Operation, hierarchy: Hierarchy): (number | undefined)[] {
  const tests = operation.methods.map(({ on }) => misfits(paramTypes(operation), on, hierarchy));
  const passesOn = operation.methods.map(({ body }) => Body.of(body).goesOn(operation.name));
  return operation.methods.map(({ on }, method) => {
    const covers = (earlier: number): boolean =>
      !passesOn[earlier] &&
      tests[earlier]!.every((at) => hierarchy.isSubtype(on[at]!, onOf(operation, earlier)[at]!));
    return [...Array(method).keys()].find(covers);
  });
}

function check(operation: Operation, hierarchy: Hierarchy): Problem[] {
  const { name } = operation;
  return shadowingMethods(operation, hierarchy).flatMap((earlier, method) => {
    if (earlier === undefined) return [];
    const [dead, catcher] = [methodLabel(operation, method), methodLabel(operation, earlier)];
    const message = `The ${dead} branch of ${name} can never run: the ${catcher} test comes first and catches all that it would.`;
    const fixes =
      dead === catcher
        ? []
        : [{ kind: "move-method", operation: name, from: method, to: earlier } as const];
    return [warning("dead-branch", message, { operation: name, method }, fixes)];
  });
}

function testsOf(writer: OperationWriter, method: number): string[] {
  const on = writer.on(method);
  return misfits(paramTypes(writer.operation), on, writer.hierarchy).map((at) =>
    writer.module.typeTest(writer.params[at]!, on[at]!),
  );
}

/**
 * The ladder for methods that give `next` new arguments. Those must not change which method is
 * next, so all the tests are made before any method runs.
 */
function emitTestsFirst(writer: OperationWriter): EmittedOperation {
  const { module, operation, params } = writer;
  const passed = module.names.nested(params).claim("passed");
  const rungs = writer.methods.map((method) => {
    const tests = testsOf(writer, method).join(" && ");
    return owned(
      writer.place(method),
      `${tests && `if (${tests}) `}${passed}.push(${writer.functionName(method)});`,
    );
  });
  const run = call(module.helpers.use("runInTurn"), [
    quote(operation.name),
    passed,
    `[${params.join(", ")}]`,
  ]);
  const list = `const ${passed}: ${module.helpers.use("SomeMethod")}<${writer.returns}>[] = [];`;
  return writer.calledByName([
    writer.entry(lines(list, ...rungs, writer.ending(run))),
    ...writer.methodFunctions(),
  ]);
}

interface Rung {
  code: Code;
  catchesAll: boolean;
  /** The method's own function, if its body is not written in the rung. */
  ownFunction: Code;
}

interface RungContext {
  /** False below a rung that has no tests. */
  isReachable: boolean;
  /** Whether an earlier rung's tests catch all of this one's calls. */
  isShadowed: boolean;
  mayInline: boolean;
}

/** One method's test and branch. `rest` writes what its `next()` calls. */
function rungOf(
  writer: OperationWriter,
  method: number,
  rest: () => Code,
  { isReachable, isShadowed, mayInline }: RungContext,
): Rung {
  const { module, operation, params } = writer;
  const on = writer.on(method);
  const tests = testsOf(writer, method);
  const body = writer.body(method);
  // Outside a block, a body's own variables would be in scope for the tests above it.
  const standsAlone = tests.length > 0 || !body.declaresAnything;
  const isInline =
    mayInline &&
    (body.alwaysExits || operation.returns === VOID) &&
    standsAlone &&
    isReachable &&
    !isShadowed;
  // To go on down the ladder, the arguments must keep their declared types too.
  const narrowed = operation.params.map(
    ({ name, type }, at) =>
      `${name}: ${module.intersection(writer.hierarchy.lowest([type, on[at]!]))}`,
  );
  const ownFunction = !isInline && writer.methodFunction(method, rest, narrowed);
  if (!isReachable) {
    // TypeScript does not narrow after a return, so as code this test would not compile.
    const invocation = `${writer.functionName(method)}(${params.join(", ")})`;
    const unreached = `Never reached: if (${tests.join(" && ") || "true"}) return ${invocation};`;
    return {
      code: owned(writer.place(method), comment(unreached)),
      catchesAll: false,
      ownFunction,
    };
  }
  const action = isInline
    ? lines(
        writer.nextDeclaration(method, rest),
        writer.statements(method),
        !body.alwaysExits && tests.length > 0 && "return;",
      )
    : returning(call(writer.functionName(method), params));
  const note = isShadowed && comment("Never reached: an earlier test catches these.");
  const code = lines(note, tests.length > 0 ? block(`if (${tests.join(" && ")})`, action) : action);
  return { code: owned(writer.place(method), code), catchesAll: tests.length === 0, ownFunction };
}

interface Ladder {
  name: string;
  rungs: Rung[];
  /** The function that has the rungs below these. */
  rest?: string;
}

function fallsThrough({ rungs }: Ladder): boolean {
  return !rungs.some(({ catchesAll }) => catchesAll);
}

function restOf({ rest }: Ladder, writer: OperationWriter): Code {
  return rest === undefined ? writer.failure() : call(rest, writer.params);
}

function ladderCode(ladder: Ladder, writer: OperationWriter): Code {
  const { name, rungs } = ladder;
  const body = lines(
    ...rungs.map(({ code }) => code),
    fallsThrough(ladder) && returning(restOf(ladder, writer)),
  );
  return name === writer.operation.name
    ? writer.entry(body)
    : writer.declare(name, block(writer.head(name), body));
}

/** `next()` goes on down the ladder, so what follows a method that calls it becomes a function. */
function emit(writer: OperationWriter): EmittedOperation {
  if (writer.passesArguments) return emitTestsFirst(writer);
  const { module, operation, params } = writer;
  const shadowed = shadowingMethods(operation, writer.hierarchy);
  // An assignment to a parameter would undo its narrowing for every branch.
  const mayInline = writer.methods.every(
    (method) => !params.some((name) => writer.body(method).assigns(name)),
  );
  const ladders: Ladder[] = [{ name: operation.name, rungs: [] }];
  for (const method of writer.methods) {
    const ladder = ladders.at(-1)!;
    if (writer.usesNext(method) && method < operation.methods.length - 1) {
      ladder.rest = module.names.claim(`${operation.name}Rest`);
      ladders.push({ name: ladder.rest, rungs: [] });
    }
    const context = {
      isReachable: fallsThrough(ladder),
      isShadowed: shadowed[method] !== undefined,
      mayInline,
    };
    ladder.rungs.push(rungOf(writer, method, () => restOf(ladder, writer), context));
  }
  const ownFunction = ladders.flatMap(({ rungs }) => rungs.map((rung) => rung.ownFunction));
  return writer.calledByName([
    ...ladders.map((ladder) => ladderCode(ladder, writer)),
    ...ownFunction,
  ]);
}

export const instanceofLadder: Mechanism = {
  summary: "The first listed method whose type tests pass",
  asIn: "a type-test ladder",
  goesBy: "run-time",
  rule: "first-listed",
  reifies: true,
  select,
  obstacle: listObstacle,
  check,
  emit,
};
