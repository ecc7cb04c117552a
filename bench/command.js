// `run` of a small playground, against starting Node and QuickJS with an empty program.
import { execFileSync } from "node:child_process";
import { againstTarget, note, sideBySide } from "./measure.js";

const EMPTY = `import variant from "@jitl/quickjs-wasmfile-release-sync";
import { newQuickJSWASMModuleFromVariant } from "quickjs-emscripten-core";
(await newQuickJSWASMModuleFromVariant(variant)).evalCode("");`;

export default async function command() {
  const node =
    (...args) =>
    () =>
      execFileSync(process.execPath, args);
  const contenders = {
    empty: node("--input-type=module", "-e", EMPTY),
    run: node("dist/cli/main.js", "run", "#lesson=collisions"),
    "run with Java": node("dist/cli/main.js", "run", "#lesson=visitor-by-hand"),
  };
  const times = await sideBySide(contenders, { rounds: 15, warmUp: 2, checks: false });
  againstTarget("run against an empty program", times.run / times.empty, { atMost: 3 });
  note("whole process", times, "ms");
}
