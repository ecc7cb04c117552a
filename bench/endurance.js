// Whether memory and workers level off over 500 edits, and what a paused page costs.
import { retitle, settled, withApp } from "./browser.js";
import { againstTarget, note } from "./measure.js";

const IDLE_SECONDS = 5;
const STRETCHES = 8;

export default function endurance() {
  return withApp(async ({ page, url }) => {
    await page.goto(`${url}#lesson=collisions`);
    await settled(page);
    const session = await page.context().newCDPSession(page);
    await session.send("Performance.enable");
    const metric = async (wanted) =>
      (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === wanted)
        .value;
    const [heaps, workers] = [{}, {}];
    for (let edit = 1; edit <= 500; edit++) {
      await retitle(page, `Edit ${edit}`);
      if (edit % 100 > 0) continue;
      await session.send("HeapProfiler.collectGarbage");
      heaps[`${edit}:`] = (await metric("JSHeapUsedSize")) / 1e6;
      workers[`${edit}:`] = page.workers().length;
    }
    // Undo keeps 300 edits, so the heap may grow until then.
    againstTarget("page's heap after 500 edits against 300", heaps["500:"] / heaps["300:"], {
      atMost: 1.05,
    });
    note("heap", heaps, "MB");
    againstTarget("workers gained after the first 100 edits", workers["500:"] - workers["100:"], {
      atMost: 0,
    });
    note("workers", workers, "count");

    await page.getByRole("button", { name: "Step", exact: true }).click();
    await page.waitForTimeout(3_000);
    const shares = [];
    for (let stretch = 0; stretch < STRETCHES; stretch++) {
      const before = await metric("TaskDuration");
      await page.waitForTimeout(IDLE_SECONDS * 1000);
      shares.push((100 * ((await metric("TaskDuration")) - before)) / IDLE_SECONDS);
    }
    againstTarget("a paused page's main thread, per cent busy in its last stretch", shares.at(-1), {
      atMost: 0.1,
    });
    note(`each stretch of ${IDLE_SECONDS} s`, { ...shares }, "%");
  });
}
