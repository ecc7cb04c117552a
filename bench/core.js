// What the benchmarks need from the source. `./main` bundles it, as the product is bundled.
export { compile } from "../src/compiler";
export { loadPlayground } from "../src/document/load";
export { LESSON_SLUGS, loadLesson } from "../src/library/lessons";
export { execute } from "../src/sandbox/execute";
export { Sandbox } from "../src/sandbox/sandbox";
export * from "../src/compiler/testing/shorthand";
