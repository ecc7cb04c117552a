// Writes a drawn program as a list of lines of Java. A line with a call that javac may refuse names
// the `node` or the `method` that it stands for.
import { isVirtual } from "./members.js";
import { hasVariable, headOf, javaType } from "./type-names.js";

const KEYWORDS = { class: "class", abstract: "abstract class", interface: "interface" };

const line = (text) => ({ text });
const indented = (lines) => lines.map((each) => ({ ...each, text: `  ${each.text}` }));
const braced = (head, lines) =>
  lines.length > 0 ? [line(`${head} {`), ...indented(lines), line("}")] : [line(`${head} {}`)];
const typeParameter = (bound = "Object") => (bound === "Object" ? "<T>" : `<T extends ${bound}>`);
const clause = (keyword, types) =>
  types.length > 0 ? ` ${keyword} ${types.map(javaType).join(", ")}` : "";

function modifiers(hierarchy, operation, { on, isAbstract }) {
  if (!isVirtual(operation))
    return on.some(hasVariable) ? `static ${typeParameter(operation.bound)}` : "static";
  if (isAbstract) return "public abstract";
  return hierarchy.isInterface(on[0]) ? "default" : "public";
}

function memberLine(hierarchy, operation, member) {
  const params = member.on.map((type, at) => `${javaType(type)} ${operation.params[at].name}`);
  const written = params.slice(isVirtual(operation) ? 1 : 0).join(", ");
  const signature = `${javaType(member.result)} ${operation.name}(${written})`;
  const head = `${modifiers(hierarchy, operation, member)} ${signature}`;
  if (member.isAbstract) return line(`${head};`);
  const method = { operation: operation.name, method: operation.methods.indexOf(member) };
  return { text: `${head} { ${member.body.java} }`, method };
}

/** The members that belong to a type, or the static ones if there is no `owner`. */
function memberLines({ hierarchy, operations }, owner) {
  return operations.flatMap((operation) =>
    operation.members
      .filter(({ on }) => (isVirtual(operation) ? headOf(on[0]) : undefined) === owner)
      .map((member) => memberLine(hierarchy, operation, member)),
  );
}

function fieldLine({ name, type, initial }) {
  return line(`${javaType(type)} ${name}${initial ? ` = ${initial.java}` : ""};`);
}

function constructorLines(name, fields) {
  if (fields.length === 0) return [];
  const params = fields.map((field) => `${javaType(field.type)} ${field.name}`).join(", ");
  const assignments = fields.map((field) => `this.${field.name} = ${field.name};`).join(" ");
  return [line(`${name}() {}`), line(`${name}(${params}) { ${assignments} }`)];
}

function typeHead(hierarchy, { name, kind, params, parents }) {
  const extended = parents.filter(
    (parent) => kind === "interface" || !hierarchy.isInterface(parent),
  );
  const implemented = parents.filter((parent) => !extended.includes(parent));
  const named = `${KEYWORDS[kind]} ${name}${params ? typeParameter(params[0].bound) : ""}`;
  return named + clause("extends", extended) + clause("implements", implemented);
}

function typeLines(program, declaration) {
  const { name, fields } = declaration;
  const constructors = constructorLines(name, program.hierarchy.fields(name));
  return braced(typeHead(program.hierarchy, declaration), [
    ...fields.map(fieldLine),
    ...constructors,
    ...memberLines(program, name),
  ]);
}

function mainLines(program) {
  const { drivers } = program;
  const calls = drivers.map(({ name }) => `${name}();`).join(" ");
  const main = line(`public static void main(String[] args) { ${calls} }`);
  const driverLines = drivers.flatMap(({ name, lines }) => braced(`static void ${name}()`, lines));
  return braced("public class Main", [main, ...driverLines, ...memberLines(program)]);
}

export function writeJava(program) {
  const types = program.hierarchy.declarations.flatMap((declaration) =>
    typeLines(program, declaration),
  );
  return [line("import java.util.List;"), ...mainLines(program), ...types];
}

export function javaText(lines) {
  return lines.map(({ text, node }) => (node ? `${text} // ${node}\n` : `${text}\n`)).join("");
}
