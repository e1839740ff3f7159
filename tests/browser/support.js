// Runs the real program and real Chromium in a scratch folder.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";

export const project = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const PROGRAM = project("target/release/ticksheet");

function findChromium() {
  const places = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser"].map((name) => join(folder, name)),
  );
  return process.env.CHROMIUM ?? places.find(existsSync);
}

/** Everything is stopped and removed when the test ends, which fails if a page erred or left the app. */
export async function desk(test) {
  const folder = mkdtempSync(join(tmpdir(), "ticksheet-"));
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-background-networking", "--disable-quic"],
  });
  const [running, faults] = [[], []];
  test.after(async () => {
    await browser.close();
    for (const child of running) child.kill("SIGKILL");
    rmSync(folder, { recursive: true, force: true });
    assert.deepEqual(faults, []);
  });
  return {
    path: (name) => join(folder, name),
    text: (name) => readFileSync(join(folder, name), "utf8"),
    run: (...args) => spawnSync(PROGRAM, args, { cwd: folder, encoding: "utf8" }),
    rows(name) {
      const cells = (line) =>
        [...line.matchAll(/("(?:[^"]|"")*"|[^,]*),/g)].map(([, cell]) => cell.replace(/^"|"$/g, ""));
      const [header, ...rows] = this.text(name)
        .trim()
        .split("\n")
        .map((line) => cells(`${line},`));
      return rows.map((row) => Object.fromEntries(header.map((column, index) => [column, row[index]])));
    },
    async start(...args) {
      const child = spawn(PROGRAM, args, { cwd: folder, stdio: ["ignore", "pipe", "ignore"] });
      running.push(child);
      const address = String((await once(child.stdout, "data"))[0]).trim();
      return {
        address,
        ended: once(child, "exit"),
        stop: (signal = "SIGINT") => (child.kill(signal), once(child, "exit")),
      };
    },
    /** Checks the screen with axe-core, and saves it if SCREENSHOTS names a folder. */
    async look(page, name) {
      if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
      if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
        faults.push(`${name} is too wide`);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => globalThis.axe.run({ preload: false }));
      faults.push(...violations.map(({ id, nodes }) => `${name}: ${id} at ${nodes[0].html.slice(0, 90)}`));
    },
    async open(address, who, viewport = { width: 1280, height: 900 }) {
      const page = await browser.newPage({ viewport });
      page.setDefaultTimeout(30_000);
      page.on("pageerror", (error) => faults.push(error.message));
      page.on(
        "console",
        (message) => message.text().includes("Content Security Policy") && faults.push(message.text()),
      );
      page.on(
        "request",
        (request) => new URL(request.url()).origin !== new URL(address).origin && faults.push(request.url()),
      );
      await page.goto(address);
      if (who) {
        await page.getByLabel("Your name").fill(who);
        await page.keyboard.press("Enter");
      }
      return page;
    },
  };
}

/** Where a point in an SVG's own units lies on the screen. */
export function onScreen(svg, point) {
  return svg.evaluate((element, [x, y]) => {
    const place = new DOMPoint(x, y).matrixTransform(element.getScreenCTM());
    return [place.x, place.y];
  }, point);
}
