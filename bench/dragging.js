// Frame times while one of 500 nodes is dragged: ours with tokens playing, against React Flow's plain ones.
import { build } from "vite";
import { linkTo, settled, withApp } from "./browser.js";
import { note, percentile, verdict } from "./measure.js";
import { manyNodes } from "./scaling.js";

/** The 95th-percentile frame, while the node in the middle goes round in circles. */
async function draggedFrame(page) {
  const node = page.locator('.react-flow__node[data-id="a62"]');
  await node.waitFor();
  await page.waitForTimeout(1_500);
  const { x, y, width, height } = await node.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.evaluate(() => {
    window.frameStarts = [];
    requestAnimationFrame(function record(now) {
      if (window.frameStarts?.push(now)) requestAnimationFrame(record);
    });
  });
  for (let step = 0; step < 240; step++)
    await page.mouse.move(x + 60 * Math.cos(step / 12), y + 60 * Math.sin(step / 12));
  const starts = await page.evaluate(() => window.frameStarts);
  await page.mouse.up();
  if ((await node.boundingBox()).x === x) throw new Error("The node did not move.");
  return percentile(
    starts.slice(1).map((start, at) => start - starts[at]),
    0.95,
  );
}

export default async function dragging() {
  const outDir = `${process.cwd()}/bench/dist/plain`;
  await build({ configFile: false, logLevel: "error", root: "bench/plain", base: "./", build: { outDir } });
  const graph = manyNodes(500);
  await withApp(async ({ page, url }) => {
    await page.goto(url + linkTo(graph));
    await settled(page);
    await page.waitForTimeout(8_000);
    const size = await page.locator(".canvas").boundingBox();
    const ours = await draggedFrame(page);
    if (!(await page.getByRole("button", { name: "Pause" }).isVisible())) throw new Error("No tokens were playing.");

    await page.route("**/plain/**", (route) =>
      route.fulfill({ path: `${outDir}/${route.request().url().split("/plain/")[1]}` }),
    );
    await page.goto(`${url}plain/index.html`);
    await page.evaluate(([shown, box]) => window.show(shown, box), [graph, size]);
    const plain = await draggedFrame(page);
    verdict("95th-percentile frame, times plain React Flow's", ours / plain, { atMost: 1.5 });
    note("frame", { ours, plain }, "ms");
  });
}
