// A sentence that a browser may translate. The code and the playground's own names in it are
// marked, so that they stay as they are.
import type { ReactNode } from "react";
import type { Playground } from "../../document/schema";
import { MECHANISM_NAMES } from "../../mechanisms";
import { useChecked } from "./contexts";

const NAME = String.raw`[\p{ID_Continue}$]+`;
const QUOTED = "“[^”]*”";
/** A name, with any dotted parts, type arguments, list brackets and arguments. */
const REFERENCE = String.raw`${NAME}(?:[.-]${NAME})*(?:<[^\s()]*>|\[\])*(?:\([^()]*\))?`;
/** Types in parentheses, such as (Dog, Cat). */
const SIGNATURE = String.raw`\(\p{Lu}[^()]*\)`;
const PHRASE = new RegExp([QUOTED, REFERENCE, SIGNATURE].join("|"), "gu");
/** A parameter may be called "a" or "item", so it counts only where a sentence is about it. */
const AFTER_SUBJECT = /^ (is|as|has|reaches|and)\b/;
/** A phrase with a quotation mark, a bracket or a member's dot is code, whatever it names. */
const LOOKS_LIKE_CODE = /[“(<[]|\p{L}\.\p{L}{2}/u;
const BUILT_IN = ["Object", "null", "instanceof", ...MECHANISM_NAMES];

interface Names {
  /** The names that are code wherever they stand. */
  anywhere: ReadonlySet<string>;
  /** The names that are code only before `AFTER_SUBJECT`. */
  asSubjects: ReadonlySet<string>;
}

/** Every sentence on the page asks about the same playground, so the last answer is kept. */
let latest: { of: Playground; names: Names } | undefined;

function namesIn(playground: Playground): Names {
  if (latest?.of === playground) return latest.names;
  const { types, operations } = playground;
  const parts = [
    ...operations.flatMap(({ params }) => params),
    ...types.flatMap(({ fields }) => fields),
  ];
  const names = {
    anywhere: new Set([...BUILT_IN, ...[...types, ...operations].map(({ name }) => name)]),
    asSubjects: new Set(["this", "super", ...parts.map(({ name }) => name)]),
  };
  latest = { of: playground, names };
  return names;
}

/** `subjects` are further names that the text may speak of, such as a body's variables. */
export function Prose({
  text,
  subjects = [],
}: {
  text: string;
  subjects?: readonly string[] | undefined;
}): ReactNode {
  const { anywhere, asSubjects } = namesIn(useChecked().playground);
  const parts: ReactNode[] = [];
  let done = 0;
  for (const { 0: phrase, index } of text.matchAll(PHRASE)) {
    const end = index + phrase.length;
    const isSubject =
      (asSubjects.has(phrase) || subjects.includes(phrase)) &&
      AFTER_SUBJECT.test(text.slice(end, end + 9));
    if (!anywhere.has(phrase) && !isSubject && !LOOKS_LIKE_CODE.test(phrase)) continue;
    parts.push(text.slice(done, index), <bdi key={index} translate="no" children={phrase} />);
    done = end;
  }
  // The key makes a new element for each new sentence, so that a translator takes it whole.
  return <span key={text}>{[...parts, text.slice(done)]}</span>;
}
