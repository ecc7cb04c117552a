import { expect, test } from "vitest";
import { block, call, declaration, lines, owned } from "./code";
import { markBefore, markStatement } from "./marks";
import { print } from "./print";

const [A, B] = ["a".repeat(40), "b".repeat(40)];
const broken = (line) => print(line).text.replaceAll(A, "A").replaceAll(B, "B").split("\n");
const PROSE = "word ".repeat(24).trim();

test.each([
  ["a call", `f(${A}, ${B});`, ["f(", "  A,", "  B,", ");"]],
  ["a list in a call", `f([${A}, ${B}]);`, ["f([", "  A,", "  B,", "]);"]],
  [
    "a signature",
    `function f(${A}: X, ${B}: Y): Z | null {`,
    ["function f(", "  A: X,", "  B: Y,", "): Z | null {"],
  ],
  ["a rest parameter", `function f(${A}, ...${B}) {`, ["function f(", "  A,", "  ...B", ") {"]],
  ["a condition", `if (${A} && ${B}) {`, ["if (", "  A &&", "    B", ") {"]],
  ["a statement after a condition", `if (${A}) return ${B};`, ["if (A)", "  return B;"]],
  ["a result, which stays beside its return", `return ${A} || ${B};`, ["return A ||", "  B;"]],
  ["a choice", `return x ? ${A} : ${B};`, ["return x", "  ? A", "  : B;"]],
  ["an arrow", `const ${A} = (x) => ${B};`, ["const A = (x) =>", "  B;"]],
  ["a negation, which takes no comma", `x = !(${A}.${B});`, ["x = !(", "  A.B", ");"]],
  ["an index, which takes none either", `x?.[${A}.${B}];`, ["x?.[", "  A.B", "];"]],
  ["a class's heading", `class ${A} extends ${B} {`, ["class A", "  extends B {"]],
  [
    "a pattern with a bracket in it",
    `f(/[(,]"/, ${A}, ${B});`,
    ["f(", '  /[(,]"/,', "  A,", "  B,", ");"],
  ],
  ["a comment", `// ${A} ${B}`, ["// A", "// B"]],
])("a long line is broken: %s", (_, line, expected) => expect(broken(line)).toEqual(expected));

test.each([`"${PROSE}"`, `\`${PROSE} \${[1, "a b"]} ${PROSE}\``])(
  "a long string keeps its value",
  (literal) => {
    const { text, traced } = print(`return ${literal};`);
    expect(text.split("\n").filter((line) => line.length > 80)).toEqual([]);
    expect([new Function(text)(), new Function(traced)()]).toEqual(
      Array(2).fill(new Function(`return ${literal}`)()),
    );
  },
);

test("what cannot be read for certain stays as it is", () => {
  const inLiteral = ["x = `", { kind: "verbatim", text: "\n" }, `f(${A}, ${B})\`;`];
  for (const code of [
    inLiteral,
    `return "${PROSE}"\n  .length;`,
    `it's */ f(${A}, ${B});`,
    `f(${A}, ${B}, \``,
  ])
    expect(print(code).text).toBe(print(code, { breaksLines: false }).text);
});

test("both programs break alike, and marks, spans and declarations follow", () => {
  const second = owned({ node: "second" }, markBefore({ kind: "body", node: "second" }, B));
  const statement = [markStatement({ kind: "wire", wire: 0 }), call("f", [A, second]), ";"];
  const program = print(
    lines(declaration("flow", "main", block("function main()", statement)), "main();"),
  );
  expect(program.traced.split("\n").map((line) => line.trim())).toEqual([
    "function main() {",
    "$trace.at(0); f(",
    `${A},`,
    `($trace.at(1), ${B})`,
    ");",
    "}",
    "main();",
  ]);
  expect(program.marks.map(({ line }) => line)).toEqual([2, 4]);
  expect(program.spans).toEqual([{ line: 4, from: 5, to: 45, place: { node: "second" } }]);
  expect(program.declarations).toMatchObject([{ firstLine: 1, lastLine: 6 }]);
});
