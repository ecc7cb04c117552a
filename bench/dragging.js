// Frame times while one of 500 nodes is dragged: ours with items moving, against React Flow's
// plain ones.
import { hashFor } from "../scripts/link-to.js";
import { settled, withApp, zoomOf } from "./browser.js";
import { againstTarget, note, percentile } from "./measure.js";
import { servePlainPage } from "./plain-page.js";
import { manyNodes } from "./scaling.js";

const NEAR_ZOOM = 0.5;
/** The processor is slowed this many times, or both pages would simply reach the frame rate. */
const SLOWDOWN = 4;

const middleNode = (page) => page.locator('.react-flow__node[data-id="a62"]');

/** The 95th-percentile frame, while the node in the middle goes round in circles. */
async function draggedFrame(page) {
  const node = middleNode(page);
  await page.waitForTimeout(1_500);
  const { x, y, width, height } = await node.boundingBox();
  const [middleX, middleY] = [x + width / 2, y + height / 2];
  await page.mouse.move(middleX, middleY);
  await page.mouse.down();
  await page.mouse.move(middleX + 2, middleY);
  await page.evaluate(() => {
    const starts = (window.frameStarts = []);
    requestAnimationFrame(function record(now) {
      starts.push(now);
      if (window.frameStarts === starts) requestAnimationFrame(record);
    });
  });
  for (let step = 0; step < 120; step++)
    await page.mouse.move(middleX + 60 * Math.cos(step / 12), middleY + 60 * Math.sin(step / 12));
  const starts = await page.evaluate(() => window.frameStarts);
  if ((await node.boundingBox()).x === x) throw new Error("The node did not move.");
  await page.mouse.move(middleX + 2, middleY);
  await page.mouse.up();
  return percentile(
    starts.slice(1).map((start, at) => start - starts[at]),
    0.95,
  );
}

/** With all 500 in view, and again at a zoom where the cards can be read. */
async function farAndNear(page, drawn) {
  const session = await page.context().newCDPSession(page);
  const measured = async () => {
    await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
    const frame = await draggedFrame(page);
    await session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
    return { frame, nodes: await page.locator(drawn).count() };
  };
  await middleNode(page).waitFor();
  const far = await measured();
  // React Flow doubles the zoom for every 500 pixels of the wheel.
  await page.mouse.wheel(0, -500 * Math.log2(NEAR_ZOOM / (await zoomOf(page))));
  const near = await measured();
  if (Math.abs((await zoomOf(page)) - NEAR_ZOOM) > 0.05)
    throw new Error("The wheel did not zoom in.");
  return { far, near };
}

export default async function dragging() {
  const plainPage = await servePlainPage();
  const graph = manyNodes(500);
  await withApp(async ({ page, url }) => {
    await page.goto(url + hashFor(graph));
    await settled(page);
    await page.waitForTimeout(8_000);
    const size = await page.locator(".canvas").boundingBox();
    const ours = await farAndNear(page, ".react-flow__node:has(.node)");
    if (!(await page.getByRole("button", { name: "Pause" }).isVisible()))
      throw new Error("No items were moving.");

    await page.goto(`${plainPage.url}#given`);
    await page.evaluate(([shown, box]) => window.show(shown, box), [graph, size]);
    const plain = await farAndNear(page, ".react-flow__node");
    for (const view of ["far", "near"]) {
      const label = `95th-percentile frame from ${view}, times plain React Flow's`;
      againstTarget(label, ours[view].frame / plain[view].frame, { atMost: 1.5 });
      note("frame", { ours: ours[view].frame, plain: plain[view].frame }, "ms");
      note("nodes drawn", { ours: ours[view].nodes, plain: plain[view].nodes }, "count");
    }
  }).finally(plainPage.close);
}
