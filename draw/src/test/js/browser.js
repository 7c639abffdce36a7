// Drives pages in Chromium, which is found on the PATH or in CHROMIUM. Run mvn package first.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const folder = mkdtempSync(join(tmpdir(), "coppice-"));
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
});
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

export function coppice(...words) {
  return execFileSync("java", ["-XX:TieredStopAtLevel=1", "-jar", "../cli/target/coppice.jar", ...words], { encoding: "utf8" });
}

export async function withPage(words, options, use) {
  const file = join(folder, "page.html");
  coppice("draw", ...words, "-o", file);
  const page = await browser.newPage({ reducedMotion: "reduce", ...options });
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url() !== pathToFileURL(file).href && faults.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  await use(page);
  await page.close();
  assert.deepEqual(faults, []);
}
