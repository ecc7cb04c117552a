// A second entry point, which scripts/quick-start.ts puts ahead of the page's own. It compiles and
// lays out a lesson while the rest downloads, and throws the result away. That warms up the
// browser's JavaScript engine, so the playground that really opens takes a fifth of the time.
import { compile } from "../../compiler";
import { loadPlayground } from "../../document/load";
import lesson from "../../library/lessons/collisions.json";
import { tidy } from "../state/layout/layout";

const compiled = compile(loadPlayground(lesson));
tidy(compiled, undefined)(compiled.playground);
