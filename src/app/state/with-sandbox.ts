// Work beside the live run, in a worker of its own.
import { Sandbox } from "../../sandbox/sandbox";
import { spawnWorker } from "./runner";

export async function withSandbox<T>(work: (sandbox: Sandbox) => Promise<T>): Promise<T> {
  const sandbox = new Sandbox(spawnWorker);
  try {
    return await work(sandbox);
  } finally {
    sandbox.close();
  }
}
