import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { convert, HIP, middle, ownTemplate, PEN, review, studyWithDoubts } from "./paper.js";
import {
  button,
  decide,
  desk,
  labelled,
  link,
  lookOver,
  number,
  onScreen,
  project,
  sees,
  showing,
  tab,
  term,
  WINDOW,
  words,
} from "./support.js";

const MARKUP = "<img src=x onerror=alert(1)>";

test("doubts are settled by keyboard, survive undo and a crash, and reach the scores and the trail", async (t) => {
  const here = await desk(t);
  studyWithDoubts(here);
  assert.equal(here.rows("study/records.csv")[0].total, "48");
  let { app, page } = await review(here);
  await showing(page, "q1");
  await page.keyboard.press("p");
  await page.locator("dialog svg image").waitFor();
  await page.keyboard.press("p");
  await page.locator("dialog").waitFor({ state: "detached" });
  await decide(page, "0");
  await decide(page, "z");
  await showing(page, "q1");
  await decide(page, "1");
  await decide(page, "s");
  await showing(page, "name");
  await app.stop("SIGKILL");
  await sees(page, "not-running");

  ({ app, page } = await review(here));
  await showing(page, "q2");
  await sees(page, "both-meant-scored", { value: 2 });
  // Two marks are never accepted out of habit.
  assert.equal(await page.locator(".doubt .primary").count(), 0);
  await decide(page, "b");
  await showing(page, "name");
  await here.look(page, "text-card");
  assert.equal(await button(page, "undo").locator("kbd").innerText(), "Alt Z");
  await decide(page, "Alt+z");
  await decide(page, "b");
  await page.keyboard.type("Zoë ");
  await page.keyboard.insertText("李 سلمى");
  await decide(page, "Enter");
  await page.getByRole("heading", { name: words("all-done") }).waitFor();
  await app.stop();

  const [record] = here.rows("study/records.csv");
  assert.deepEqual(
    [record.status, record.total, record.q1, record.q2, record.name],
    ["final", "43", "1", "4|2", "Zoë 李 سلمى"],
  );
  const trail = here.rows("study/audit.csv").map((row) => [row.who, row.field, row.action, row.new].join(" "));
  assert.deepEqual(trail, [
    "Sam q1 value 0",
    "Sam q1 undo 4|1",
    "Sam q1 value 1",
    "Sam q2 both 4|2",
    "Sam q2 undo 4|2",
    "Sam q2 both 4|2",
    "Sam name value Zoë 李 سلمى",
  ]);
});

test("a key or a click that comes with the card decides nothing", async (t) => {
  const here = await desk(t);
  studyWithDoubts(here);
  const { app, page } = await review(here);
  await lookOver(page);
  // As soon as the next card is there, before anybody can have seen it.
  await page.evaluate(() => {
    const pounce = new MutationObserver(() => {
      const card = document.querySelector('section[data-field="q2"]');
      if (!card) return;
      pounce.disconnect();
      card.dispatchEvent(new KeyboardEvent("keydown", { key: "1", bubbles: true }));
      card.querySelector(".options button").click();
    });
    pounce.observe(document.body, { childList: true, subtree: true });
  });
  await decide(page, "1");
  await lookOver(page);
  await page.locator(".options button").first().dispatchEvent("click", { detail: 2 });
  await decide(page, "x");
  await app.stop();
  assert.deepEqual(
    here.rows("study/audit.csv").map((row) => `${row.field} ${row.action}`),
    ["q1 value", "q2 unreadable"],
  );
});

test("a card's buttons are in view on a laptop, however long its labels", async (t) => {
  const here = await desk(t);
  const long = "a long label, such as some questionnaires have for each of their options, on and on";
  ownTemplate(here, ({ pages }) => {
    const question = pages[0].fields.find(({ id }) => id === "q1");
    question.label = `${long} ${long} ${long}`;
    for (const option of question.options) option.label = long;
  });
  studyWithDoubts(here);
  here.run("read", "form_1.jpg", "form_2.jpg", "--template", "form", "--study", "study");
  const { page } = await review(here);
  await page.setViewportSize({ width: 1280, height: 590 });
  for (const [field, key] of [
    ["q1", "1"],
    ["q2", "2"],
    ["name", "Alt+n"],
  ]) {
    await showing(page, field);
    await page.locator("header .open-list").waitFor();
    assert.ok(await page.evaluate(() => document.documentElement.scrollHeight <= innerHeight), field);
    await decide(page, key);
  }
});

test("a second tab is told of the first one's decision and overwrites nothing", async (t) => {
  const here = await desk(t);
  studyWithDoubts(here);
  const { app, page: first } = await review(here, "queue", "First");
  const second = await here.open(app.address, "Second");
  await showing(second, "q1");
  await decide(first, "1");
  await decide(second, "4");
  await sees(second, "changed-by-other", { who: "First" });
  await showing(second, "q2");
  await decide(second, "x");
  await app.stop();
  assert.deepEqual(
    here.rows("study/audit.csv").map((row) => [row.who, row.field, row.action].join(" ")),
    ["First q1 value", "Second q2 unreadable"],
  );
});

test("any answer is corrected by mouse in its record, and typed text is checked and stays text", async (t) => {
  const here = await desk(t);
  writeFileSync(here.path(`${MARKUP}.jpg`), "");
  studyWithDoubts(here, `${MARKUP}.jpg`);
  const { page } = await review(here, "queue", MARKUP);
  await page.locator(".card-heading a").click();
  await page.getByRole("button", { name: "q5", exact: true }).click();
  await page.locator("dialog").waitFor();
  await lookOver(page);
  await here.look(page, "correcting");
  await page.getByRole("button", { name: term("worst") }).click();
  await page.locator('[data-score="total"]', { hasText: number(43.2) }).waitFor();
  await page.getByRole("button", { name: term("Date"), exact: true }).click();
  const date = page.getByLabel(term("Date"), { exact: true });
  await date.fill("31-02-2024");
  await lookOver(page);
  await page.keyboard.press("Enter");
  await sees(page, "value-no-date");
  await date.fill("3/4/2024");
  await decide(page, "Enter");
  await page
    .getByRole("row", { name: new RegExp(`${term("Date")} (3 apr|Apr 3,).* 2024 ${words("status-checked")}`) })
    .waitFor();
  for (const [screen, text] of [
    ["pages", MARKUP],
    ["audit", MARKUP],
    ["overview", words("doubts-by-reason")],
    ["spot", words("contact-sheet")],
  ]) {
    await tab(page, `tab-${screen}`);
    await page.locator("main").getByText(text).first().waitFor();
    assert.equal(await page.locator('img[src="x"]').count(), 0);
  }
  await labelled(page, "question").selectOption("q3");
  await page.locator(".tiles svg image").waitFor();
});

/** A form whose second page is mostly torn away. */
async function tornPage(here) {
  cpSync(`${HIP}/page-1.png`, here.path("1.png"));
  convert(`${HIP}/page-2.png`, "-fill", "white", "-draw", "rectangle 0,0 1300,2339", here.path("2.png"));
  assert.match(here.run("read", "1.png", "2.png", "--template", "ohs", "--study", "study").stdout, /1 unknown/);
  const { app, page } = await review(here, "pages");
  await button(page, "place-or-key").click();
  await labelled(page, "this-is")
    .last()
    .selectOption({ label: words("page-of", { number: 2, form: "ohs-specimen" }) });
  return { app, page };
}

test("an unknown page is placed by four points and then checked", async (t) => {
  const here = await desk(t);
  const { app, page } = await tornPage(here);
  await here.look(page, "placing");
  const scan = page.locator("dialog svg.scan").nth(1);
  const size = await scan.locator("image").evaluate((image) => [image.width.baseVal.value, image.height.baseVal.value]);
  for (const [index, [across, down]] of [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ].entries()) {
    await sees(page, "click-point", { number: index + 1 });
    await scan.evaluate((element) => element.scrollIntoView({ block: "center" }));
    await page.mouse.click(...(await onScreen(scan, [across * size[0], down * size[1]])));
  }
  await button(page, "read-it").click();
  for (let left = 6; left > 0; left -= 1) {
    await sees(page, "left", { count: left });
    await decide(page, "3");
  }
  await sees(page, "all-done");
  await app.stop();
  const [record] = here.rows("study/records.csv");
  assert.deepEqual([record.status, record.q7, record.q12], ["final", "3", "3"]);
});

test("a page is entered by hand in the paper's order, with each question shown large", async (t) => {
  const here = await desk(t);
  const { page } = await tornPage(here);
  await button(page, "key-by-hand").click();
  await showing(page, "q7");
  await link(page, "show-all-doubts").click();
  await labelled(page, "reason").waitFor();
  await showing(page, "q7");
  await here.look(page, "by-hand");
  assert.ok((await page.getByRole("img", { name: words("the-blank") }).boundingBox()).width > 0.4 * WINDOW.width);
  for (const field of ["q7", "q8", "q9", "q10"]) {
    await showing(page, field);
    await decide(page, "2");
  }
});

test("one key settles all the rows of a line down a column, and one undo takes them back", async (t) => {
  const here = await desk(t);
  const form = project("templates/specimens/womac");
  const rows = JSON.parse(readFileSync(`${form}/template.json`)).pages[1].fields;
  const [top, bottom] = [rows[1], rows[6]].map((row) => middle(row.options[3].box_mm));
  const line = `line ${top[0]},${top[1] - 15} ${bottom[0]},${bottom[1] + 15}`;
  convert(`${form}/page-2.png`, "-stroke", "blue", "-strokewidth", "3", "-draw", line, here.path("1.png"));
  here.run("read", "1.png", "--template", "womac", "--study", "study");
  const { app, page } = await review(here);
  await sees(page, "accept-line", { count: 6 });
  await decide(page, "l");
  await sees(page, "queue-empty");
  await page.keyboard.press("z");
  await decide(page, "l");
  await app.stop();
  const checked = here.rows("study/answers.csv").filter((row) => row.status === "checked");
  assert.deepEqual(
    checked.map((row) => `${row.field}=${row.value}`),
    [2, 3, 4, 5, 6, 7].map((row) => `f${row}=3`),
  );
});

/** Second pages with three handwritten sevens each. */
function sevens(here, pages) {
  ownTemplate(here, (layout) =>
    layout.pages[1].fields.push(
      ...["a", "b", "c"].map((id, at) => ({ id, kind: "number", box_mm: [20 + 55 * at, 260, 40, 10] })),
    ),
  );
  const seven = (x) => `polyline ${x},2068 ${x + 22},2066 ${x + 9},2106 line ${x + 5},2087 ${x + 25},2086`;
  const files = Array.from({ length: pages }, (_, at) => `${at}.png`);
  files.forEach((file, at) =>
    convert(
      `${HIP}/page-2.png`,
      ...PEN,
      "-draw",
      [200, 630, 1060].map((x) => seven(x + 25 * at)).join(" "),
      here.path(file),
    ),
  );
  here.run("read", ...files, "--template", "form", "--study", "study", "--confirm-handwriting");
}

test("handwritten numbers are corrected and confirmed a screen at a time", async (t) => {
  const here = await desk(t);
  sevens(here, 1);
  const { app, page } = await review(here, "handwriting");
  // A click selects the reading, on its picture as in its box.
  await page.locator('[data-field="b"] svg').click();
  await page.keyboard.type("9");
  await page.locator('[data-field="c"] input').click();
  await page.keyboard.type("nine");
  await here.look(page, "handwriting-tiles");
  await lookOver(page);
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  await sees(page, "value-no-number");
  await page.locator('[data-field="c"] input').fill("8");
  await button(page, "accept-readings", { count: 1 }).click();
  await sees(page, "handwriting-empty");
  await app.stop();
  const [{ a, b, c }] = here.rows("study/records.csv");
  assert.deepEqual([a, b, c], ["7", "9", "8"]);
});

test("a double Enter accepts only the handwriting that has been on the screen", async (t) => {
  const here = await desk(t);
  sevens(here, 7);
  const { app, page } = await review(here, "handwriting");
  const accept = page.locator('.primary[aria-disabled="false"]');
  await accept.waitFor();
  const seen = await page.locator("[data-seen]").count();
  await page.evaluate(() => {
    const first = document.querySelector(".written");
    const pounce = new MutationObserver(() => {
      if (first.isConnected || !document.querySelector(".written")) return;
      pounce.disconnect();
      document.querySelector(".primary").click();
    });
    pounce.observe(document.body, { childList: true, subtree: true });
  });
  await page.keyboard.press("Enter");
  await sees(page, "left", { count: 21 - seen });
  await accept.waitFor();
  await app.stop();
  assert.ok(seen > 0 && seen <= 16);
  assert.equal(here.rows("study/audit.csv").length, seen);
});

test("skipping ends in the blind sample, and a disagreement there preselects nothing", async (t) => {
  const here = await desk(t);
  here.run("read", `${HIP}/page-2.png`, "--template", "ohs", "--study", "study");
  const { page } = await review(here, "sample?size=2&seed=1");
  await decide(page, "s");
  await decide(page, "s");
  await button(page, "show-skipped", { count: 2 }).click();
  await decide(page, "n");
  await decide(page, "3");
  await link(page, "show-all-doubts").click();
  await page.locator("#between").waitFor();
  assert.deepEqual(await page.locator("#between button").allTextContents(), [words("value-none"), "3"]);
  assert.equal(await page.locator('.options [aria-pressed="true"], .doubt .primary').count(), 0);
  await here.look(page, "second-look");
});
