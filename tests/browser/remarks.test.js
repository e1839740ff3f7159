import assert from "node:assert/strict";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { convert, PEN, PX_PER_MM, review } from "./paper.js";
import { button, centre, decide, desk, link, lookOver, onScreen, project, sees, tab, words } from "./support.js";

test("a checker settles other words, names, a note and comments, without the scans", async (t) => {
  const here = await desk(t);
  cpSync(project("tests/samples/study-5"), here.path("study"), { recursive: true });
  const { app, page } = await review(here);
  async function press(key, next, variables) {
    await decide(page, key);
    await sees(page, next, variables);
  }

  await sees(page, "print-differs", { count: 2 });
  assert.equal(await page.locator("#left").textContent(), words("left", { count: 5 }));
  await here.look(page, "other-words");
  await lookOver(page);
  await page.keyboard.press("Enter");
  await press("y", "ink-recurs", { count: 3 });
  await press("z", "print-differs", { count: 2 });
  await press("a", "ink-recurs", { count: 3 });
  await here.look(page, "recurring-ink");
  await press("i", "page-has-writing");

  await here.look(page, "note");
  await press("d", "page-has-comment");
  await press("z", "page-has-writing");
  await lookOver(page);
  await page.keyboard.press("c");
  await page.getByRole("button", { name: "q6: " }).click();
  await page.getByRole("heading", { name: words("correct-an-answer") }).waitFor();
  await press("1", "done-correcting");
  await here.look(page, "note-corrected");
  await button(page, "done-correcting").click();

  await page.getByText("Rang her <b>twice</b>").waitFor();
  await here.look(page, "comment");
  await decide(page, "Enter");
  await page.getByText("She meant 3").waitFor();
  await here.look(page, "comment-at-question");
  await press("3", "queue-empty");
  await tab(page, "tab-pages");
  await link(page, "add-its-form").first().waitFor();
  await here.look(page, "other-form");
  await tab(page, "tab-audit");
  await sees(page, "action-ignore");
  await here.look(page, "remarks-audit");
  await app.stop();

  const records = here.rows("study/records.csv");
  assert.deepEqual(new Set(records.map(({ status }) => status)), new Set(["final"]));
  assert.deepEqual([records.length, records[2].q6, records[3].q2], [5, "1", "3"]);
  assert.equal(here.rows("study/pages.csv").filter(({ outcome }) => outcome === "unknown").length, 2);
});

test("a question that the form lacks is added from review, and the scans are read again", async (t) => {
  const here = await desk(t);
  ["scans", "form"].forEach((folder) => mkdirSync(here.path(folder)));
  const layout = JSON.parse(readFileSync(project("templates/specimens/ohs/template.json")));
  const [first] = layout.pages;
  const boxes = first.fields.pop().options.map((option) => option.box_mm);
  const [x, y] = boxes.at(-1);
  cpSync(project("templates/specimens/ohs/page-1.png"), here.path("form/page-1.png"));
  writeFileSync(here.path("form/template.json"), JSON.stringify({ format: 1, id: "hip", pages: [first] }));
  for (const form of [0, 1, 2]) {
    const [left, top] = [x + 4 + form, y + 0.7].map((mm) => mm * PX_PER_MM);
    const cross = `line ${left},${top} ${left + 36},${top + 36} line ${left},${top + 36} ${left + 36},${top}`;
    convert(here.path("form/page-1.png"), ...PEN, "-draw", cross, here.path(`scans/${form}.png`));
  }
  const read = here.run("read", "scans", "--template", "form", "--study", "study");
  assert.match(read.stderr, /3 forms have ink on page 1/, read.stdout + read.stderr);
  const { app, page } = await review(here);

  await sees(page, "ink-recurs", { count: 3 });
  await page.keyboard.press("o");
  await page.locator('[data-id="q5"] .selected').first().waitFor();
  await here.look(page, "add-an-option");
  await page.goBack();
  await button(page, "add-question-here").click();
  await sees(page, "editor-errand-question");
  const canvas = page.locator("#desk > svg");
  for (const [left, top, width, height] of boxes.slice(-2)) {
    await centre(canvas, [left, top]);
    await page.mouse.move(...(await onScreen(canvas, [left, top + 0.1])));
    await page.mouse.down();
    await page.mouse.move(...(await onScreen(canvas, [left + width, top + height])), { steps: 3 });
    await page.mouse.up();
  }
  await here.look(page, "add-a-question");
  await button(page, "editor-save-and-read").click();
  await sees(page, "all-done");
  await app.stop();
  assert.ok(here.rows("study/records.csv").every(({ status, q6 }) => status === "final" && q6 === "2"));
});
