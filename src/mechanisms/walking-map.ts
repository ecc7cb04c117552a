// A map keyed by class, with a lookup that climbs the hierarchy until it finds an entry.
import { block, call, lines, returning } from "../codegen/code";
import type { Code } from "../codegen/code";
import { quote } from "../codegen/quote";
import type { EmittedOperation, Mechanism } from "./mechanism";
import { classObstacle } from "./obstacles";
import { emitRegistry } from "./registration";
import { selectNearest } from "./specificity";
import type { OperationWriter } from "./writer";

function emit(writer: OperationWriter): EmittedOperation {
  const { module, params } = writer;
  const { helpers } = module;
  const registry = emitRegistry(writer);
  const [lineage, classOf] = [helpers.use("lineage"), helpers.use("classOf")];
  const scope = module.names.nested(params);
  const handler = scope.claim("handler");
  const types = params.map((param) => scope.claim(`${param}Type`));
  // One loop for each argument's lineage, with the first argument's outermost.
  const climb = (onHit: Code): Code =>
    params.reduceRight(
      (inner: Code, param, at) =>
        block(`for (const ${types[at]} of ${lineage}(${classOf}(${param})))`, inner),
      lines(`const ${handler} = ${registry.name}.get([${types.join(", ")}]);`, [
        `if (${handler}) `,
        onHit,
      ]),
    );

  if (!writer.anyUsesNext) {
    const lookUp = lines(climb(returning(call(handler, params))), returning(writer.failure()));
    return writer.calledByName([registry.code, writer.entry(lookUp)]);
  }
  const found = scope.claim("found");
  const runArguments = [quote(writer.operation.name), found, `[${params.join(", ")}]`];
  const lookUpAll = lines(
    `const ${found}: ${helpers.use("Handler")}<${writer.returns}>[] = [];`,
    climb(`${found}.push(${handler});`),
    returning(call(helpers.use("runInTurn"), runArguments)),
  );
  return writer.calledByName([registry.code, writer.entry(lookUpAll)]);
}

export const walkingMap: Mechanism = {
  summary: "Looks up the class, then its superclasses and interfaces, first argument outermost",
  asIn: "a registry with fallback",
  goesBy: "run-time",
  rule: "nearest-on-climb",
  reifies: true,
  select: (call) => selectNearest(call, (type) => call.hierarchy.lineage(type)),
  obstacle: classObstacle,
  emit,
};
