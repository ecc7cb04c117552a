// Five map stages and a sum, over a range of numbers.
import { ClassicPreset, NodeEditor } from "rete";
import { DataflowEngine } from "rete-engine";
import { map, range, reduce } from "rxjs";
import { chain, inProcessSandbox } from "./dist/core.js";
import { againstTarget, asStatements, compiled, note, sideBySide } from "./measure.js";

const STAGES = ["item + 1", "item * 3", "item - 2", "item % 1000", "item + 7"];
const stageFunctions = () => STAGES.map((stage) => new Function("item", `return ${stage};`));

function pipeline(count) {
  return compiled(
    chain(
      { id: "numbers", kind: "range", to: count },
      ...STAGES.map((stage, at) => ({
        id: `stage${at}`,
        kind: "map",
        returns: "number",
        body: `return ${stage};`,
      })),
      { id: "sum", kind: "fold", type: "number", start: 0, body: "return total + item;" },
    ),
  );
}

function underNode(count) {
  const program = new Function("console", asStatements(pipeline(count)));
  const stages = stageFunctions().map((stage) => map(stage));
  let sum;
  return {
    emitted() {
      program({ log: (total) => (sum = total) });
      return sum;
    },
    rxjs() {
      range(1, count)
        .pipe(
          ...stages,
          reduce((total, item) => total + item, 0),
        )
        .subscribe((total) => (sum = total));
      return sum;
    },
  };
}

/** As the app runs it: traced, in an engine whose memory cannot grow past the cap. */
function inSandbox(count) {
  const { program } = pipeline(count);
  const sandbox = inProcessSandbox();
  return async () => {
    const { events, failure } = await sandbox.run({
      source: program.traced,
      seconds: 2,
      keptLines: 10,
    });
    if (failure) throw new Error(failure.message);
    return Number(events.findLast(({ kind }) => kind === "print").text);
  };
}

async function inRete(count) {
  const [editor, engine] = [new NodeEditor(), new DataflowEngine()];
  const socket = new ClassicPreset.Socket("number");
  editor.use(engine);
  let item, last;
  for (const data of [
    () => item,
    ...stageFunctions().map((stage) => (inputs) => stage(inputs.in[0])),
  ]) {
    const node = Object.assign(new ClassicPreset.Node(""), {
      data: (inputs) => ({ out: data(inputs) }),
    });
    node.addInput("in", new ClassicPreset.Input(socket));
    node.addOutput("out", new ClassicPreset.Output(socket));
    await editor.addNode(node);
    if (last) await editor.addConnection(new ClassicPreset.Connection(last, "out", node, "in"));
    last = node;
  }
  return async () => {
    let sum = 0;
    for (item = 1; item <= count; item++) {
      engine.reset();
      sum += (await engine.fetch(last.id)).out;
    }
    return sum;
  };
}

export default async function pipelines() {
  const node = await sideBySide(underNode(100_000), { rounds: 41, warmUp: 10 });
  againstTarget("under Node, times rxjs's items per second", node.rxjs / node.emitted, {
    atLeast: 3,
  });
  note("100,000 items", node, "ms");
  const sandbox = inSandbox(100_000);
  await sandbox();
  const live = await sideBySide(
    { sandbox, "rete-engine": await inRete(100_000) },
    { rounds: 1, warmUp: 0 },
  );
  againstTarget(
    "in the sandbox, times rete-engine's items per second",
    live["rete-engine"] / live.sandbox,
    { atLeast: 20 },
  );
  note("100,000 items", live, "ms");
}
