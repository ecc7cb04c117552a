// What the tests of lessons, exercises and grading share.
import { readFileSync } from "node:fs";
import { button, centre, chooseFromMenu, drawnWires, expect, field, port } from "./page";

export const guide = (page) => page.getByRole("region", { name: "Guide" });
export const next = (page) => button(page, "Next step of the lesson").click();
export const previous = (page) => button(page, "Previous step of the lesson").click();
export const guess = (page, choice) =>
  guide(page).getByRole("button", { name: choice, exact: true }).click();
export const cards = (page) => page.locator(".lesson-card");
export const hasRun = (page) =>
  expect(page.getByRole("region", { name: "Playback" })).toHaveAttribute("aria-busy", "false");

export async function wire(page, from, to) {
  await centre(port(page, ...to));
  await port(page, ...from).click();
  await port(page, ...to).click();
  await expect.poll(() => drawnWires(page)).toContain(`${from.join(".")} > ${to.join(".")}`);
}

export async function teach(page) {
  await chooseFromMenu(page, "File", "Write steps or an exercise…");
}

export async function sharedLink(page) {
  await button(page, "Share").click();
  const link = await field(page, "Link").inputValue();
  await page.keyboard.press("Escape");
  return link;
}

export const GREETING = {
  title: "Greeting",
  nodes: [
    { id: "words", kind: "source", items: ["hello", "world"] },
    { id: "out", kind: "monitor" },
  ],
  wires: [{ from: "words", to: "out" }],
};

export const catalog = JSON.parse(readFileSync("src/library/catalog.json", "utf8"));
export const lessons = catalog
  .filter(({ group }) => group !== "Exercises")
  .map(({ slug }) => ({
    slug,
    ...JSON.parse(readFileSync(`src/library/lessons/${slug}.json`, "utf8")),
  }));
