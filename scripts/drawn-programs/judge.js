// Turns what javac and java say about drawn programs into records.
import { compileErrors, runAll } from "./ask-java.js";
import { drawProgram } from "./draw-program.js";
import { featuresOf } from "./features.js";
import { javaText, writeJava } from "./write-java.js";
import { writePlayground } from "./write-playground.js";

const MOST_PRINTED_LINES = 400;

const CALL_ERRORS = {
  "ref.ambiguous": "ambiguous",
  "cant.apply.symbol": "no applicable method",
  "cant.apply.symbols": "no applicable method",
  "cant.resolve.args": "receiver has no such method",
  "cant.resolve.location.args": "receiver has no such method",
  "abstract.cant.be.accessed.directly": "super call to an abstract method",
};

const DECLARATION_ERRORS = {
  "types.incompatible": "conflicting defaults",
  "does.not.override.abstract": "unimplemented abstract method",
};

const distinct = (list) => [...new Set(list.filter(Boolean))];
const unlessEmpty = (list) => (list.length > 0 ? list : undefined);

function refusalOf({ code, line }) {
  if (!line.node && !line.method)
    return DECLARATION_ERRORS[code] && `declaration: ${DECLARATION_ERRORS[code]}`;
  return CALL_ERRORS[code] && `${line.node ? "node" : "method"}: ${CALL_ERRORS[code]}`;
}

/** Beside a refused declaration, what javac says about calls is not to be trusted. */
function verdictOf(errors) {
  const unexpected = errors.find((error) => !refusalOf(error));
  if (unexpected) return { discarded: `javac: ${unexpected.code}` };
  const declarations = errors.filter(({ code }) => DECLARATION_ERRORS[code]);
  if (declarations.length > 0)
    return { refusesDeclaration: true, refusals: distinct(declarations.map(refusalOf)) };
  return {
    refusedNodes: unlessEmpty(distinct(errors.map(({ line }) => line.node))),
    refusedMethods: unlessEmpty(distinct(errors.map(({ line }) => line.method))),
    refusals: distinct(errors.map(({ line }) => line)).map((line) =>
      refusalOf(errors.find((error) => error.line === line)),
    ),
  };
}

const canRun = ({ discarded, refusesDeclaration, refusedMethods }) =>
  !discarded && !refusesDeclaration && !refusedMethods;

function withoutRefusedNodes({ seed, lines, refusedNodes = [] }) {
  return { seed, lines: lines.filter(({ node }) => !refusedNodes.includes(node)) };
}

function withRun(judged, run) {
  if (run?.thrown) return { ...judged, discarded: `java: ${run.thrown}` };
  if (run?.prints.length > MOST_PRINTED_LINES) return { ...judged, discarded: "prints too much" };
  return { ...judged, prints: run?.prints };
}

function outcomeOf(judged) {
  const { seed, program, lines, discarded, refusals, prints } = judged;
  const { refusedNodes, refusedMethods, refusesDeclaration } = judged;
  if (discarded) return { seed, discarded };
  const record = {
    seed,
    doc: writePlayground(program),
    java: javaText(lines),
    prints,
    refusedNodes,
    refusedMethods,
    refusesDeclaration,
  };
  return { seed, record, refusals, features: featuresOf(program) };
}

/**
 * For each seed, a `record` with its `features` and `refusals`, or the reason why it was
 * `discarded`.
 */
export function judge(seeds) {
  const drawn = seeds
    .map(drawProgram)
    .map((program) => ({ seed: program.seed, program, lines: writeJava(program) }));
  const errors = compileErrors(drawn);
  const judged = drawn.map((each) => ({ ...each, ...verdictOf(errors.get(each.seed)) }));
  const runs = runAll(judged.filter(canRun).map(withoutRefusedNodes));
  return judged.map((each) => outcomeOf(withRun(each, runs.get(each.seed))));
}
