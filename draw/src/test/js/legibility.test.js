import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { folder, withPage } from "./browser.js";

const PARENTS = { bush: (v) => Math.floor((v - 1) / 3), path: (v) => v - 1, star: () => 0 };

function wordsFor(shape, size, engine) {
  const file = join(folder, "tree.edges");
  writeFileSync(file, Array.from({ length: size - 1 }, (_, i) => `v${PARENTS[shape](i + 1)} v${i + 1}\n`).join(""));
  const [last, middle] = [`v${size - 1}`, `v${size >> 1}`];
  const commands =
    engine === "euler-tour" ? ["subtree-add v1 2", `move ${last} v2`] : [`path-add ${last} ${middle} 5`, `path-sum v2 ${last}`];
  return [file, "--engine", engine, ...commands.flatMap((command) => ["-e", command])];
}

/** Runs in the page. Counts what the tree shows and hides, and lists what is too small or out of view. */
function measure() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const pixels = (text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a;
  const isInView = (box) => {
    const [a, b] = [box.closest("svg").getBoundingClientRect(), box.getBoundingClientRect()];
    return a.left <= b.left && a.right >= b.right && a.top <= b.top && a.bottom >= b.bottom;
  };
  return {
    shown: all("#tree .box:not(.fold)").length,
    hidden: all("#tree .fold text").reduce((sum, text) => sum + parseInt(text.textContent), 0),
    outlined: all(".focus:not(.fold)").length,
    tooSmall: all(".box text").filter((text) => pixels(text) < 10.99).length,
    outOfView: all(".focus").filter((box) => !isInView(box)).map((box) => box.textContent),
  };
}

for (const engine of ["hld", "link-cut", "euler-tour", "top-tree"]) {
  for (const [shape, size] of [["bush", 120], ["path", 500], ["star", 500]]) {
    test(`each step on a ${shape} of ${size} can be read on ${engine}`, () =>
      withPage(wordsFor(shape, size, engine), {}, async (page) => {
        const { steps } = JSON.parse(await page.textContent("#film"));
        assert.ok(steps.some(({ focus }) => focus.length > 0));
        for (const { focus, gone } of steps) {
          const { shown, hidden, outlined, tooSmall, outOfView } = await page.evaluate(measure);
          assert.deepEqual({ vertices: shown + hidden, tooSmall, outOfView }, { vertices: size, tooSmall: 0, outOfView: [] });
          assert.equal(outlined > 0, focus.some((id) => !gone.includes(id)));
          await page.keyboard.press("ArrowRight");
        }
      }));
  }
}

test("folds open by a click or a key, and the whole can be seen", () =>
  withPage(wordsFor("star", 120, "link-cut"), {}, async (page) => {
    const atFirst = await page.evaluate(measure);
    await page.click("#tree .fold");
    await page.press("#tree .fold", "Enter");
    await page.press("#tree .fold", " ");
    assert.deepEqual(await page.evaluate(measure), { ...atFirst, shown: atFirst.shown + 24, hidden: atFirst.hidden - 24 });
    assert.equal(await page.textContent("#play"), "Play");
    await page.keyboard.press("0");
    assert.equal((await page.evaluate(measure)).shown, 120);
    await page.keyboard.press("f");
    assert.deepEqual(await page.evaluate(measure), atFirst);
  }));

test("a user's zoom is kept, and the step still comes into view", () =>
  withPage(wordsFor("bush", 120, "hld"), {}, async (page) => {
    const scale = () => page.evaluate(() => document.querySelector("#tree .box").getScreenCTM().a);
    for (const key of "+dddddddddddddddddddd") await page.keyboard.press(key);
    const chosen = await scale();
    await page.keyboard.press("ArrowRight");
    const { outlined, outOfView } = await page.evaluate(measure);
    assert.ok(outlined > 0);
    assert.deepEqual(outOfView, []);
    assert.equal(await scale(), chosen);
  }));

/** Runs in the page. Returns WCAG's contrast for the page's own text and lines, and for every kind of box. */
function contrasts() {
  const style = getComputedStyle;
  const luminance = (colour) => {
    const channels = colour.match(/[\d.]+/g).map((channel) => channel / 255);
    const [r, g, b] = channels.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const pair = (a, b) => ({ a, b, ratio: Math.max(luminance(a) / luminance(b), luminance(b) / luminance(a)) });
  const behind = (e) => (style(e).backgroundColor === "rgba(0, 0, 0, 0)" ? behind(e.parentElement) : style(e).backgroundColor);
  const all = (selector) => [...document.querySelectorAll(selector)];
  const inside = '<rect/><text class="name"/><text class="detail"/><text class="pending"/>';
  for (const colour of ["none", 0, 1, 2, 3, 4, 5]) {
    for (const kind of ["", "minor", "fold", "marked", "marked focus"]) {
      all("svg")[0].insertAdjacentHTML("beforeend", `<g class="box colour-${colour} ${kind}">${inside}</g>`);
    }
  }
  return {
    text: [
      ...all(".box text").map((e) => pair(style(e).fill, style(e.parentElement.querySelector("rect")).fill)),
      ...all("h1, h2, p, dt, dd, summary, button, select, #position").map((e) => pair(style(e).color, behind(e))),
    ],
    lines: [
      ...all(".tie, .box rect").map((e) => pair(style(e).stroke, behind(e))),
      ...all(".box rect").map((e) => pair(style(e).stroke, style(e).fill)),
      ...all("button, select, dl").map((e) => pair(style(e).borderTopColor, behind(e.parentElement))),
    ],
  };
}

for (const colorScheme of ["light", "dark"]) {
  test(`the ${colorScheme} theme has the contrast of WCAG AA`, () =>
    withPage(wordsFor("bush", 120, "link-cut"), { colorScheme }, async (page) => {
      const { text, lines } = await page.evaluate(contrasts);
      assert.deepEqual(text.filter(({ ratio }) => !(ratio >= 4.5)), []);
      assert.deepEqual(lines.filter(({ ratio }) => !(ratio >= 3)), []);
    }));
}
