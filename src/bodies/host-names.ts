// Warns of names that Node or a browser has and the sandbox lacks. A body that uses one fails in a
// run here, though it may work once it is exported.
import type { Problem } from "../types/problem";
import type { Checker } from "./checker";
import type { Range, Syntax } from "./tree";

const ADVICE: [names: string, advice: string][] = [
  ["Intl", " localeCompare and toLocaleString take the same locales and options."],
  [
    "setTimeout setInterval setImmediate clearTimeout clearInterval queueMicrotask",
    " Nothing here is asynchronous.",
  ],
  ["structuredClone", " A Copy node makes a deep copy."],
  ["performance", " Date.now() gives the time."],
  ["process require fetch Buffer URL URLSearchParams TextEncoder TextDecoder atob btoa crypto", ""],
  ["window document alert prompt navigator localStorage", ""],
];
const MISSING = new Map(
  ADVICE.flatMap(([names, advice]) => names.split(" ").map((name) => [name, advice])),
);

export const CONSOLE_METHODS: readonly string[] = ["log", "info", "debug", "warn", "error"];

export function missingNameProblems(checker: Checker): Problem[] {
  const { body, hierarchy, operations } = checker;
  const isBuiltIn = (node: Syntax): boolean =>
    checker.isOutside(node) &&
    node.role !== "type" &&
    !hierarchy.get(node.name) &&
    !operations.parameterTypes(node.name);
  const lacks = (range: Range, name: string, advice: string): Problem => {
    const message = `The sandbox has no ${name}, so a run fails here.${advice}`;
    return checker.warningAt(range, "not-in-sandbox", message);
  };
  const names = body.outsideNames.filter((node) => MISSING.has(node.name) && isBuiltIn(node));
  const consoleKeys = body.tree.calls.flatMap(({ callee }) => {
    if (callee.kind !== "member" || callee.owner.kind !== "name" || callee.owner.name !== "console")
      return [];
    return isBuiltIn(callee.owner) && !CONSOLE_METHODS.includes(callee.key.name) ? callee.key : [];
  });
  return [
    ...names.map((node) => lacks(node, node.name, MISSING.get(node.name)!)),
    ...consoleKeys.map((key) => lacks(key, `console.${key.name}`, " Use console.log.")),
  ];
}
