// What the benchmarks need from the source. `./main` bundles it, as the product is bundled.
export { compile } from "../src/compiler";
export { loadPlayground } from "../src/document/load";
export { inProcessSandbox } from "../src/compiler/testing/harness";
export * from "../src/compiler/testing/shorthand";
export { loadJava } from "../src/compiler/load-java";
export { projectSources } from "../src/formats/project-sources";
export { precompress } from "../scripts/precompress";
export { fileServer } from "../src/cli/serve";
