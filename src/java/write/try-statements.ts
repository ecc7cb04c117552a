// Writes `try`, with its resources and handlers.
import { block, join, lines } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { markStatement } from "../../codegen/marks";
import type { Action, ActionOf, Handler, Resource } from "../check/terms";
import { lineText } from "../lines";
import type { Pen } from "./pen";
import { body, braced, declarator, keyword } from "./statement-parts";

function withResources([first, ...rest]: readonly Resource[], inside: Action, outer: Pen): Code {
  if (!first) return body(inside, outer);
  const pen = outer.nested();
  const declared = ["const ", declarator(first, pen), ";"];
  const [failure, error] = [pen.place.scope.claim("failure"), pen.place.scope.claim("error")];
  const throwable = pen.use("Throwable");
  const closing = [
    pen.helper("closeResource", pen.writer.variables.get(first.variable), failure).code,
    ";",
  ];
  const failing = [`throw (${failure} = `, pen.helper("caught", error, throwable).code, ");"];
  const guarded = [
    block("try", withResources(rest, inside, pen)),
    block(` catch (${error})`, failing),
    block(" finally", closing),
  ];
  return lines(declared, `let ${failure}: ${throwable} | undefined;`, guarded);
}

function catchCode(handlers: readonly Handler[], outer: Pen): Code {
  const pen = outer.nested();
  const error = pen.place.scope.claim("error");
  const { types } = pen.writer;
  const handling = ({ variable, body: inside, at }: Handler, value: Code): Code => {
    const inner = pen.nested();
    const mark = markStatement(pen.mark(at, { kind: "line", text: lineText(pen.file, at) }));
    return lines(
      pen.ownedBy(at, [keyword(variable), inner.declare(variable), " = ", value, ";", mark]),
      body(inside, inner),
    );
  };
  const [only] = handlers;
  if (handlers.length === 1 && only!.types.length === 1)
    return block(
      ` catch (${error})`,
      handling(only!, pen.helper("caught", error, types.witness(only!.types[0]!)).code),
    );
  const thrown = pen.place.scope.claim("thrown");
  const branches = handlers.map((handler) => {
    const tests = handler.types.map(
      (type) => pen.helper("isInstance", thrown, types.witness(type)).code,
    );
    return block(
      ["if (", join(tests, " || "), ")"],
      handling(handler, `${thrown} as ${pen.type(handler.variable.type)}`),
    );
  });
  const first = [`const ${thrown} = `, pen.helper("caught", error, pen.use("Throwable")).code, ";"];
  return block(
    ` catch (${error})`,
    lines(first, [join(branches, " else "), ` else throw ${thrown};`]),
  );
}

export function tryCode(
  { resources, body: inside, handlers, last }: ActionOf<"try">,
  pen: Pen,
): Code {
  const opened = withResources(resources, inside, pen);
  if (handlers.length === 0 && !last) return braced(opened);
  return [
    block("try", opened),
    handlers.length > 0 && catchCode(handlers, pen),
    last && block(" finally", body(last, pen)),
  ];
}
