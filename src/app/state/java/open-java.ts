// Java that is pasted, dropped or begun afresh.
import { decodeBytes } from "../../../codegen/runtime/decoding";
import { loadJava } from "../../../compiler/load-java";
import { inTurn } from "../../../document/flow-edits";
import { putJavaFile } from "../../../document/java-sources";
import type { JavaFile } from "../../../document/java-sources";
import { javaPlayground, nameForJava } from "../../../formats/java-files";
import { refuseIfTooLarge } from "../../../formats/text";
import { listed } from "../../../types/wording";
import { edit, useEditor } from "../editor";
import { openAsNew } from "../opening";
import { notify, showJavaLine } from "../view";

const STARTER = `class Animal {
    String greet(Animal other) { return "Hello, animal"; }
}

class Dog extends Animal {
    String greet(Animal other) { return "Sniff"; }
    String greet(Dog other) { return "Woof, woof"; }
}

public class Main {
    public static void main(String[] args) {
        Animal rex = new Dog();
        Dog fido = new Dog();
        System.out.println(rex.greet(fido));
        System.out.println(fido.greet(fido));
    }
}
`;

export function startJava(): Promise<void> {
  return openAsNew(javaPlayground([{ name: "Main.java", text: STARTER }], ""));
}

export function openPastedJava(text: string): Promise<void> {
  return openAsNew(javaPlayground([{ name: nameForJava(text), text }]));
}

/** Files join the Java that is open, unless they bring a `main` of their own. */
function belongToOpenJava(files: readonly JavaFile[]): boolean {
  const { java = [] } = useEditor.getState().playground;
  const isAnotherProgram = ({ name, text }: JavaFile): boolean =>
    /\bvoid\s+main\s*\(/.test(text) && !java.some((file) => file.name === name);
  return java.length > 0 && !files.some(isAnotherProgram);
}

/** The outermost folder that all the paths are in, with its slash, or else "". */
function sharedFolder(paths: readonly string[]): string {
  const folder = /^[^/]+\//.exec(paths[0]!)?.[0] ?? "";
  return paths.every((path) => path.startsWith(folder)) ? folder : "";
}

function notifyOfLegacyEncoding(names: readonly string[]): void {
  const [verb, pronoun] = names.length === 1 ? ["was", "it"] : ["were", "they"];
  const message = `${listed(names, "and", 3)} ${verb} not UTF-8, so ${pronoun} ${verb} read as Windows-1252.`;
  notify({ tone: "info", message });
}

export async function openJavaFiles(given: readonly File[]): Promise<void> {
  refuseIfTooLarge(given.reduce((sum, { size }) => sum + size, 0));
  const paths = given.map((file) => file.webkitRelativePath || file.name);
  const shared = sharedFolder(paths);
  const decoded = await Promise.all(
    given.map(async (file) => decodeBytes(new Uint8Array(await file.arrayBuffer()))),
  );
  const files = decoded.map(({ text }, at) => ({ name: paths[at]!.slice(shared.length), text }));
  const duplicate = files.find(
    ({ name }, at) => files.findIndex((other) => other.name === name) < at,
  );
  if (duplicate)
    throw new Error(
      `Two of the files are called ${duplicate.name}. Drop the folder that holds both.`,
    );
  if (belongToOpenJava(files)) {
    await loadJava();
    edit(inTurn(...files.map(putJavaFile)));
    showJavaLine({ file: files[0]!.name, line: 1 });
  } else {
    const sorted = files.toSorted((a, b) => (a.name < b.name ? -1 : 1));
    await openAsNew(javaPlayground(sorted, shared.slice(0, -1) || undefined));
  }
  const legacy = files.filter((_, at) => decoded[at]!.isLegacy).map(({ name }) => name);
  if (legacy.length > 0) notifyOfLegacyEncoding(legacy);
}
