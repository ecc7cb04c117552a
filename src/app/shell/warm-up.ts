// A second entry, which scripts/quick-start.ts puts ahead of the page's own. It holds the compiler,
// and arrives first. Compiling a lesson here, while the rest downloads, has the browser compile the
// compiler, so the playground that really opens takes a fifth of the time.
import { compile } from "../../compiler";
import { loadPlayground } from "../../document/load";
import lesson from "../../library/lessons/collisions.json";
import { tidy } from "../state/layout/layout";

const compiled = compile(loadPlayground(lesson));
tidy(compiled, undefined)(compiled.playground);
