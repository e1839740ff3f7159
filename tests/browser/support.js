// Runs the real program and real Chromium in a scratch folder.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { FluentBundle, FluentResource } from "@fluent/bundle";
import axe from "axe-core";
import { chromium } from "playwright-core";

export const project = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const PROGRAM = project("target/release/ticksheet");

const LAPTOP = { width: 1280, height: 590 };
/** The same window at 200%. */
const ZOOMED = { width: 640, height: 295 };
const LANGUAGE = process.env.BROWSER_LANGUAGE ?? "en";
export const WINDOW = process.env.BROWSER_ZOOM === "200" ? ZOOMED : LAPTOP;
/** A flag, a regular expression, a hash, the folder of a drop, and a message that lacks a variable. */
const NOT_FOR_USERS = /(?:^|\s)--[a-z]|\[0-9\]|\b(?=\d*[a-f])[0-9a-f]{12,}\b|\d\d\.\d\d\.\d\d\.\d{3}|\{\$?[a-z]+\}/;

const bundle = new FluentBundle(LANGUAGE, { useIsolating: false });
const catalogues = project(`src/web/app/locales/${LANGUAGE}`);
for (const name of readdirSync(catalogues))
  bundle.addResource(new FluentResource(readFileSync(join(catalogues, name), "utf8")));

/** A message in the browser's language. */
export const words = (id, variables) => bundle.formatPattern(bundle.getMessage(id).value, variables);
/** One of the bundled instruments' words. */
export function term(english) {
  const id = ["term", ...english.toLowerCase().match(/[a-z0-9]+/g)].join("-");
  return bundle.hasMessage(id) ? words(id) : english;
}
export const number = (value) => value.toLocaleString(LANGUAGE);

export const button = (page, id, variables) => page.getByRole("button", { name: words(id, variables) });
export const link = (page, id, variables) => page.getByRole("link", { name: words(id, variables), exact: true });
export const labelled = (page, id, variables) => page.getByLabel(words(id, variables), { exact: true });
export const sees = (page, id, variables) => page.getByText(words(id, variables)).first().waitFor();

/** Chooses from a list whose choice changes something. */
export async function apply(page, list, option) {
  await list.selectOption(option);
  await page.getByRole("button", { name: words("apply"), exact: true }).click();
}

export async function chooseFiles(page, id, ...files) {
  const chooser = page.waitForEvent("filechooser");
  await button(page, id).click();
  await (await chooser).setFiles(files);
}

export async function signIn(page, who) {
  await labelled(page, "your-name").fill(who);
  await page.keyboard.press("Enter");
}

/** Looks at all that a card or a screenful shows, as a person must before it takes a decision. */
export async function lookOver(page) {
  const front = (await page.locator("dialog[open]").count()) ? page.locator("dialog[open]") : page;
  await front.locator("[data-must-see]").first().waitFor();
  for (const part of await front.locator("[data-must-see]").elementHandles()) {
    await part.evaluate((element) => element.scrollIntoView({ block: "center" }));
    await page.waitForFunction((element) => element.hasAttribute("data-seen"), part);
  }
  await front.locator('[aria-busy="true"]').waitFor({ state: "detached" });
}

/** Decides the card in front with a key, and waits until it has gone. */
export async function decide(page, key) {
  await lookOver(page);
  const card = await page.locator("section.doubt").last().elementHandle();
  await page.keyboard.press(key);
  await page.waitForFunction((element) => !element.isConnected, card);
}

export const showing = (page, field) => page.locator(`section[data-field="${field}"]`).waitFor();
export const tab = (page, id) =>
  page
    .locator("header")
    .getByRole("link", { name: words(id), exact: true })
    .click();
/** A line of the list of what is open. */
export const openLine = (page, matter) => page.locator(`[data-matter="${matter}"] a`);

async function faultsOf(page) {
  await page.evaluate(`globalThis.axe || (() => { ${axe.source} })()`);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ preload: false, resultTypes: ["violations"] }));
  const isTooWide = await page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
  return [
    ...violations.map(({ id, nodes }) => `${id} at ${nodes[0].html.slice(0, 90)}`),
    ...(isTooWide ? ["too wide"] : []),
  ];
}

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
  const [running, origins, faults] = [[], [], []];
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
      origins.push(new URL(address).origin);
      return {
        address,
        ended: once(child, "exit"),
        stop: (signal = "SIGINT") => (child.kill(signal), once(child, "exit")),
      };
    },
    /** Checks the screen's words, and with axe-core at both sizes. It is saved if SCREENSHOTS names a folder. */
    async look(page, name) {
      const own = page.viewportSize();
      await page.locator("progress.pending").first().waitFor({ state: "detached" });
      if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
      const shown = await page.locator("body").innerText();
      if (NOT_FOR_USERS.test(shown)) faults.push(`${name} shows ${shown.match(NOT_FOR_USERS)}`);
      for (const size of [own.width === ZOOMED.width ? LAPTOP : ZOOMED, own]) {
        await page.setViewportSize(size);
        faults.push(...(await faultsOf(page)).map((fault) => `${name}, ${size.width} wide: ${fault}`));
      }
    },
    async open(address, who, locale = LANGUAGE) {
      const page = await browser.newPage({ viewport: WINDOW, locale });
      page.setDefaultTimeout(30_000);
      page.on("pageerror", (error) => faults.push(error.message));
      page.on(
        "console",
        (message) => message.text().includes("Content Security Policy") && faults.push(message.text()),
      );
      page.on("request", (request) => origins.includes(new URL(request.url()).origin) || faults.push(request.url()));
      await page.goto(address);
      if (who) await signIn(page, who);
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

/** Scrolls the desk and the window so that a point of the form lies in the middle. */
export function centre(canvas, point) {
  return canvas.evaluate((svg, [x, y]) => {
    const mark = document.createElementNS(svg.namespaceURI, "rect");
    for (const [name, value] of Object.entries({ x, y, width: 1, height: 1 })) mark.setAttribute(name, value);
    svg.append(mark);
    mark.scrollIntoView({ block: "center", inline: "center" });
    mark.remove();
  }, point);
}
