// One whole program from a seed: its types, its operations with their bodies, and its drivers.
import { statements } from "./code.js";
import { drawDriver } from "./draw-drivers.js";
import { drawOperations, TOPICS } from "./draw-operations.js";
import {
  drawAbstractSuperCall,
  drawBody,
  drawRefusedStatement,
  methodScope,
} from "./draw-statements.js";
import { drawTypes } from "./draw-types.js";
import { Random } from "./random.js";
import { Scope } from "./scope.js";

function methodScopes(scope) {
  return scope.operations.flatMap((operation, at) => {
    const later = scope.with({ operations: scope.operations.slice(at + 1) });
    return operation.methods.map((method) => methodScope(later, operation, method));
  });
}

/** Puts a refused statement at the start of the first body in which one can be drawn. */
function addRefusedCall(scopes, drawRefused) {
  for (const scope of scopes) {
    const statement = drawRefused(scope);
    if (!statement) continue;
    scope.method.body = statements(statement, scope.method.body);
    return;
  }
}

function addBodies(scope, drawRefused) {
  const scopes = methodScopes(scope);
  for (const each of scopes) each.method.body = drawBody(each);
  if (drawRefused) addRefusedCall(scope.random.shuffled(scopes), drawRefused);
}

const FAULTS = [
  [55, {}],
  [3, { drawRefused: drawRefusedStatement }],
  [3, { drawRefused: drawAbstractSuperCall }],
  [2, { flaw: "conflict" }],
  [2, { flaw: "unimplemented" }],
];

/** The model of one program, from which both the playground and the Java are written. */
export function drawProgram(seed) {
  const random = new Random(seed);
  const topics = random.some(TOPICS, 2, 3);
  const { flaw, drawRefused } = random.weighted(FAULTS);
  const world = { random, ...drawTypes(random, topics) };
  const operations = drawOperations(world, topics, flaw);
  const scope = new Scope({ ...world, operations, allOperations: operations });
  addBodies(scope, drawRefused);
  const drivers = random.several(10, 13, (at) => drawDriver(scope, `d${at}`));
  return { seed, hierarchy: world.hierarchy, operations, drivers };
}
