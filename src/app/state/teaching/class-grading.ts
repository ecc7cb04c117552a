// Takes a class's answers, grades them, and opens any of them.
import { canonicalJson } from "../../../document/canonical-json";
import type { Playground } from "../../../document/schema";
import { linkHash, looksLikeLink } from "../../../formats/link";
import { decodeText, refuseIfTooLarge } from "../../../formats/text";
import { gradeClass, shownName, unopened } from "../../../library/class-grades";
import type { Answer, Graded } from "../../../library/class-grades";
import { answersInList, looksLikeJsonAnswer, namesPlayground } from "../../../library/class-list";
import { readAnything } from "../../../library/read-anything";
import { messageOf } from "../../../types/wording";
import { ownPlayground, useEditor } from "../editor";
import { openAddress } from "../opening";
import { withSandbox } from "../with-sandbox";
import { useClass } from "./class";

let queue = Promise.resolve();

async function gradeWaitingRows(): Promise<void> {
  const { own, rows } = useClass.getState();
  const waiting = rows.filter(({ graded }) => !graded);
  if (!own || waiting.length === 0) return;
  await withSandbox(async (sandbox) => {
    const answers = waiting.map(({ answer }) => answer);
    for await (const graded of gradeClass(own.playground, answers, sandbox)) {
      if (useClass.getState().own !== own) return;
      const done = waiting.shift();
      useClass.setState((state) => ({
        rows: state.rows.map((row) => (row === done ? { ...row, graded } : row)),
      }));
    }
  });
}

function addNote(text: string): void {
  useClass.setState(({ notes }) => ({ notes: [...notes, text] }));
}

function addAndGrade(answers: readonly Answer[]): void {
  useClass.setState(({ rows }) => ({ rows: [...rows, ...answers.map((answer) => ({ answer }))] }));
  queue = queue
    .then(gradeWaitingRows)
    .catch((thrown: unknown) => addNote(`Grading stopped. ${messageOf(thrown)}`));
}

/**
 * Takes the open playground as the teacher's. If that is the same exercise with other checks, its
 * class is graded again.
 */
export function gradeByOpenPlayground(): void {
  const { own, rows, reviewed } = useClass.getState();
  if (reviewed?.opening === useEditor.getState().openings) return;
  const playground = ownPlayground();
  if (own && canonicalJson(own.playground) === canonicalJson(playground)) return;
  useClass.setState({ own: { playground, address: location.hash }, rows: [], notes: [] });
  if (own?.playground.title === playground.title) addAndGrade(rows.map(({ answer }) => answer));
}

async function textOf(file: File): Promise<string> {
  refuseIfTooLarge(file.size);
  return decodeText(new Uint8Array(await file.arrayBuffer())).text;
}

async function playgroundIn(file: File): Promise<Playground> {
  return (await readAnything(await textOf(file), file.name)).playground;
}

/** A path's last part, in the form in which a file system that ignores case would compare it. */
function baseName(path: string): string {
  return path
    .replace(/.*[/\\]/, "")
    .normalize()
    .toLowerCase();
}

function listedIn(text: string, origin: string, files: readonly File[]): Answer[] {
  async function open(source: string): Promise<Playground> {
    if (looksLikeLink(source)) return (await readAnything(source, "")).playground;
    const file = files.find(({ name }) => baseName(name) === baseName(source));
    if (!file)
      throw new Error(`${source} was not among the files. Drop it together with the list.`);
    return playgroundIn(file);
  }
  return answersInList(text, {
    open,
    onDoubtfulHeadings: ({ line, cells }) =>
      addNote(`Line ${line} of ${origin} was taken as headings: ${cells.join(", ")}`),
  });
}

/** Each file is a class list or one answer. An answer that a list names is not graded twice. */
export async function takeAnswerFiles(files: readonly File[]): Promise<void> {
  const single = files.filter(({ name }) => namesPlayground(name));
  const listed: Answer[] = [];
  for (const file of files.filter((each) => !single.includes(each))) {
    try {
      const text = await textOf(file);
      if (looksLikeJsonAnswer(text)) single.push(file);
      else listed.push(...listedIn(text, file.name, files));
    } catch (thrown) {
      listed.push(unopened(file.name, messageOf(thrown)));
    }
  }
  const unlisted = single.filter(
    ({ name }) => !listed.some(({ origin }) => baseName(origin) === baseName(name)),
  );
  const others = unlisted.map((file) => ({ origin: file.name, open: () => playgroundIn(file) }));
  addAndGrade([...listed, ...others]);
}

export function takeAnswerText(text: string): Promise<void> {
  return takeAnswerFiles([new File([text], "the pasted text")]);
}

/** Opens a student's answer in the editor. */
export async function review(student: Graded): Promise<void> {
  const name = shownName(student);
  const { openings } = useEditor.getState();
  await openAddress(linkHash({ playground: student.playground! }));
  const opening = useEditor.getState().openings;
  if (opening !== openings) useClass.setState({ reviewed: { name, opening } });
}
