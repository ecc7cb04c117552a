// Reads a playground from text of any kind: a link, JSON, Java or pipe text.
import type { Compiled } from "../compiler";
import { withJavaLoaded } from "../compiler/load-java";
import { LoadError } from "../document/load";
import { emptyPlayground } from "../document/schema";
import type { Playground } from "../document/schema";
import { playgroundFromJson } from "../formats/file";
import { isJavaFileName, javaPlayground, looksLikeJava, nameForJava } from "../formats/java-files";
import { looksLikeLink, parseLink } from "../formats/link";
import { readPipe } from "../formats/pipe/read-pipe";
import { loadLesson } from "./lessons";
import { PIPE_WORDS } from "./pipe-words";

/** `compiled` comes with pipe text only, whose problems say their line and column. */
export async function readAnything(
  text: string,
  fileName: string,
): Promise<{ playground: Playground; compiled?: Compiled }> {
  if (looksLikeLink(text)) {
    const link = parseLink(text);
    if (!link)
      throw new LoadError("This link holds no playground: it has no #doc= or #lesson= part.");
    return { playground: await withJavaLoaded(link.playground ?? (await loadLesson(link.lesson))) };
  }
  if (isJavaFileName(fileName) || (!/\.(json|pipe)$/i.test(fileName) && looksLikeJava(text))) {
    const name = isJavaFileName(fileName) ? fileName : nameForJava(text);
    return { playground: await withJavaLoaded(javaPlayground([{ name, text }])) };
  }
  const isPipe =
    /\.pipe$/i.test(fileName) || (!/\.json$/i.test(fileName) && /^\s*[#\p{L}]/u.test(text));
  if (!isPipe) return { playground: await withJavaLoaded(playgroundFromJson(text)) };
  const compiled = readPipe(text, emptyPlayground(fileName.replace(/\.pipe$/i, "")), PIPE_WORDS);
  return { playground: compiled.playground, compiled };
}
