// Writes `try`, with its resources and handlers.
import { block, join, lines } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { markStatement } from "../../codegen/marks";
import type { Action, ActionOf, Handler, Resource } from "../check/terms";
import { lineText } from "../lines";
import type { CodeWriter } from "./java-module";
import { bodyCode, braced, declarator, letOrConst } from "./statement-parts";

/** A try block's body, inside a `try` for each resource that closes that resource. */
function withResources(
  [first, ...rest]: readonly Resource[],
  inside: Action,
  outer: CodeWriter,
): Code {
  if (!first) return bodyCode(inside, outer);
  const writer = outer.nested();
  const declared = ["const ", declarator(first, writer), ";"];
  const [failure, error] = [writer.place.scope.claim("failure"), writer.place.scope.claim("error")];
  const throwable = writer.use("Throwable");
  const closing = [
    writer.helper("closeResource", writer.module.variables.get(first.variable), failure).code,
    ";",
  ];
  const failing = [`throw (${failure} = `, writer.helper("caught", error, throwable).code, ");"];
  const guarded = [
    block("try", withResources(rest, inside, writer)),
    block(` catch (${error})`, failing),
    block(" finally", closing),
  ];
  return lines(declared, `let ${failure}: ${throwable} | undefined;`, guarded);
}

/** TypeScript has one `catch` for everything, so it tests for each handler's types in turn. */
function catchCode(handlers: readonly Handler[], outer: CodeWriter): Code {
  const writer = outer.nested();
  const error = writer.place.scope.claim("error");
  const { types } = writer.module;
  const handling = ({ variable, body: inside, at }: Handler, value: Code): Code => {
    const inner = writer.nested();
    const mark = markStatement(writer.mark(at, { kind: "line", text: lineText(writer.file, at) }));
    return lines(
      writer.ownedBy(at, [letOrConst(variable), inner.declare(variable), " = ", value, ";", mark]),
      bodyCode(inside, inner),
    );
  };
  const [only] = handlers;
  if (handlers.length === 1 && only!.types.length === 1)
    return block(
      ` catch (${error})`,
      handling(only!, writer.helper("caught", error, types.witness(only!.types[0]!)).code),
    );
  const thrown = writer.place.scope.claim("thrown");
  const branches = handlers.map((handler) => {
    const tests = handler.types.map(
      (type) => writer.helper("isInstance", thrown, types.witness(type)).code,
    );
    return block(
      ["if (", join(tests, " || "), ")"],
      handling(handler, `${thrown} as ${writer.type(handler.variable.type)}`),
    );
  });
  const first = [
    `const ${thrown} = `,
    writer.helper("caught", error, writer.use("Throwable")).code,
    ";",
  ];
  return block(
    ` catch (${error})`,
    lines(first, [join(branches, " else "), ` else throw ${thrown};`]),
  );
}

export function tryCode(
  { resources, body: inside, handlers, finalizer }: ActionOf<"try">,
  writer: CodeWriter,
): Code {
  const opened = withResources(resources, inside, writer);
  if (handlers.length === 0 && !finalizer) return braced(opened);
  return [
    block("try", opened),
    handlers.length > 0 && catchCode(handlers, writer),
    finalizer && block(" finally", bodyCode(finalizer, writer)),
  ];
}
