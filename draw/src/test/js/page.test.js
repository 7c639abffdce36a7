import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { coppice, folder, withPage } from "./browser.js";

const RIVER = ["../samples/river.edges", "--values", "../samples/river.values"];
const PATHS = ["path-add spring orchard 5", "path-sum falls harbour", "lca spring falls", "distance spring harbour"];
const SUBTREES = ["subtree-add bridge 2", "subtree-max mill", "subtree-sum bridge"];
const RESHAPING = ["reroot spring", "move marsh falls", "link falls pond", "cut mill harbour", "size bridge"];

/** Runs in the page. Returns what is shown, and the boxes that overlap or are cut off. */
function look() {
  const faults = [];
  const holds = (a, b) => a.left <= b.left && a.right >= b.right && a.top <= b.top && a.bottom >= b.bottom;
  for (const svg of document.querySelectorAll("svg")) {
    const seen = [];
    for (const box of svg.querySelectorAll(".box")) {
      const a = box.querySelector("rect").getBoundingClientRect();
      const isWhole = [...box.querySelectorAll("text")].every((text) => holds(a, text.getBoundingClientRect()));
      const overlaps = seen.some((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom);
      if (overlaps || !isWhole || !holds(svg.getBoundingClientRect(), a)) faults.push(box.textContent);
      seen.push(a);
    }
  }
  const text = (id) => document.getElementById(id).textContent;
  const boxes = [...document.querySelectorAll(".box")].map((box) => box.outerHTML).sort();
  return { faults, caption: text("caption"), answer: text("answer"), boxes };
}

for (const [engine, commands, captions] of [
  ["hld", [...PATHS, ...SUBTREES], [/^Jump from/, /^Take positions/]],
  ["link-cut", [...PATHS, ...RESHAPING, ...PATHS.slice(2)], [/^Zig/, /preferred child/, /^A flip/, /is pushed/]],
  ["euler-tour", [...SUBTREES, ...RESHAPING, ...SUBTREES], [/is split off/, /is joined in/]],
  ["top-tree", [...PATHS, ...SUBTREES, ...RESHAPING, ...SUBTREES], [/^Zig/, /preferred child/]],
]) {
  const words = [...RIVER, "--engine", engine, ...commands.flatMap((command) => ["-e", command])];
  test(`${engine} steps both ways, with the answers of coppice tree`, () =>
    withPage(words, {}, async (page) => {
      const last = Number(await page.getAttribute("#slider", "max"));
      const seen = [await page.evaluate(look)];
      while (seen.length <= last) {
        await page.keyboard.press("ArrowRight");
        seen.push(await page.evaluate(look));
      }
      assert.deepEqual(seen.flatMap((step) => step.faults), []);
      assert.deepEqual(seen.map((step) => step.answer).filter(Boolean), coppice("tree", ...words).trimEnd().split("\n"));
      captions.forEach((caption) => assert.ok(seen.some((step) => caption.test(step.caption)), String(caption)));
      for (const earlier of seen.slice(0, -1).reverse()) {
        await page.keyboard.press("ArrowLeft");
        assert.deepEqual(await page.evaluate(look), earlier);
      }
    }));
}

test("the controls work on a phone", () =>
  withPage([...RIVER, "../samples/river.script"], { viewport: { width: 360, height: 740 }, hasTouch: true }, async (page) => {
    await page.tap("#next-command");
    await page.tap("#next-command");
    assert.equal(await page.textContent("#command"), "path-sum falls harbour");
    await page.tap("#previous-command");
    assert.match(await page.textContent("#position"), /^command 1 of 6/);
    const last = Number(await page.getAttribute("#slider", "max"));
    await page.fill("#slider", String(last - 2));
    await page.selectOption("#speed", "5");
    await page.tap("#play");
    await page.getByText(`step ${last} of`).waitFor();
    assert.equal(await page.textContent("#play"), "Play");
    await page.tap("#theme");
    assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), "rgb(20, 23, 26)");
    await page.tap("#engine [data-zoom=all]");
    await page.tap("#tree [data-zoom=in]");
    assert.notDeepEqual((await page.evaluate(look)).faults, []);
    await page.tap("#tree [data-zoom=all]");
    assert.deepEqual((await page.evaluate(look)).faults, []);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  }));

test("names are text", () => {
  const names = ["</script><b>x</b>", "<!--<script>", "{{d3}} $& \\", "a  &amp;  b", "Ærø 🌳"];
  const file = join(folder, "<i>.tsv");
  writeFileSync(file, names.map((name) => `root\t${name}\n`).join(""));
  return withPage([file], {}, async (page) => {
    assert.deepEqual(await page.locator("#tree .name").allTextContents(), ["root", ...names]);
    assert.equal(await page.textContent("h1"), "<i>.tsv on hld");
  });
});
