// Downloads all that reaches a node. The trace keeps only the start of a long run, so this makes a
// run of its own.
import { compile } from "../../../compiler";
import { plainJson, resultsCsv, resultsJson, savingInstead } from "../../../formats/data/results";
import { fullSecondsFor } from "../../../sandbox/allowances";
import { Sandbox } from "../../../sandbox/sandbox";
import type { Value } from "../../../types/type-schemas";
import { download, fileStem } from "../downloads";
import { useEditor } from "../editor";
import { filesFor, spawnWorker } from "../runner";

export type ResultForm = "CSV" | "JSON" | "JSON with classes";

async function itemsReaching(node: string): Promise<Value[]> {
  const { playground, file } = savingInstead(useEditor.getState().playground, node);
  const compiled = compile(playground);
  // Inside a subflow the node saves once for each call, so every write counts, not just the last.
  const writes: string[] = [];
  const sandbox = new Sandbox((onMessage, onError) =>
    spawnWorker((message) => {
      if (message.kind === "written" && message.name === file) writes.push(message.text);
      onMessage(message);
    }, onError),
  );
  const access = filesFor(compiled);
  const request = {
    source: compiled.program.text,
    seconds: fullSecondsFor(access.files),
    keptLines: 0,
    ...access,
  };
  const result = await sandbox.run(request).finally(() => sandbox.close());
  if (result?.failure) throw new Error(`The run did not finish: ${result.failure.message}`);
  const items = writes.flatMap((text) => JSON.parse(text) as Value[]);
  if (items.length === 0) throw new Error("No item reaches this node.");
  return items;
}

export async function downloadResults(node: string, form: ResultForm): Promise<void> {
  const name = `${fileStem(useEditor.getState().playground)}-results`;
  const items = await itemsReaching(node);
  const { hierarchy } = useEditor.getState().compiled.definitions;
  if (form === "CSV") return download(`${name}.csv`, resultsCsv(items), "text/csv");
  const values = form === "JSON" ? items.map((item) => plainJson(item, hierarchy)) : items;
  download(`${name}.json`, resultsJson(values), "application/json");
}
