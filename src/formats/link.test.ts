import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { fixture } from "../compiler/testing/harness";
import { playgroundFromJson } from "./file";
import { linkHash, parseLink } from "./link";

const playground = playgroundFromJson(fixture("collisions.json"));
const hash = linkHash({ playground });
const url = `https://example.org/a/b/${hash}`;

test("a link is the base64url of gzipped JSON, and reads back", () => {
  expect(JSON.parse(gunzipSync(Buffer.from(hash.slice("#doc=1.".length), "base64url")))).toEqual(
    playground,
  );
  expect(
    parseLink(
      `#doc=1.${gzipSync(fixture("collisions.json")).toString("base64url")}&step=4&embed&present`,
    ),
  ).toEqual({ playground, step: 4, embed: true, present: true });
  expect(parseLink("#lesson=collisions&step=0")).toEqual({ lesson: "collisions", step: 0 });
  expect(parseLink("https://example.org/#section")).toBeUndefined();
});

test("a link cut anywhere says that it is incomplete", () => {
  for (let length = 2; length < hash.length; length++)
    expect(() => parseLink(hash.slice(0, length)), `${length}`).toThrow(/incomplete/);
});

test("a link with a changed character never opens another playground", () => {
  for (let at = 24; at < hash.length - 1; at++) {
    const changed = hash.slice(0, at) + (hash[at] === "A" ? "B" : "A") + hash.slice(at + 1);
    let opened;
    try {
      opened = parseLink(changed).playground;
    } catch (thrown) {
      expect(thrown.message).toMatch(/damaged/);
    }
    if (opened) expect(opened).toEqual(playground);
  }
});

test.each([
  `${url}).`,
  `${url},`,
  `<${url}>`,
  encodeURIComponent(url),
  url.replace("=", "%253D"),
  url.replace(/(.{60})/g, "$1\n"),
  `${url}&amp;step=2`,
])("a link that a chat app altered opens the same playground (%#)", (altered) => {
  expect(parseLink(altered).playground).toEqual(playground);
});

test("a small link that inflates to a gigabyte is refused by the limit's name", () => {
  const member = gzipSync(Buffer.alloc(50_000_000, " "));
  const bomb = Buffer.concat(Array(20).fill(member)).toString("base64url");
  expect(() => parseLink(`#doc=1.${bomb}`)).toThrow(/larger than 5 MB/);
});

test("a newer link says so", () => {
  expect(() => parseLink("#doc=2.abc")).toThrow(/newer/);
});
