import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { desk, onScreen, project } from "./support.js";

const PX_PER_MM = 200 / 25.4;

test("a checker settles other words, names, a note and comments, without the scans", async (t) => {
  const here = await desk(t);
  cpSync(project("tests/samples/study-5"), here.path("study"), { recursive: true });
  const app = await here.start("review", "study");
  const page = await here.open(`${app.address}#queue`, "Sam");
  const press = async (key, words) => (await page.keyboard.press(key), page.getByText(words).first().waitFor());

  await page.getByText("The printed words differ on 2 pages").waitFor();
  assert.equal(await page.locator("#left").textContent(), "5 left");
  await here.look(page, "other-words");
  await page.keyboard.press("Enter");
  await press("y", "3 forms with writing or a mark");
  await press("z", "The printed words differ");
  await press("a", "3 forms with writing or a mark");
  await here.look(page, "recurring-ink");
  await press("i", "Something else is written");

  await here.look(page, "note");
  await press("d", "This page has a comment");
  await press("z", "Something else is written");
  await press("c", "Which answer does it change?");
  await page.getByRole("button", { name: "q6: " }).click();
  await page.getByRole("heading", { name: "Correct an answer" }).waitFor();
  await press("1", "Done correcting");
  await here.look(page, "note-corrected");
  await page.getByRole("button", { name: "Done correcting" }).click();

  await page.getByText("Rang her <b>twice</b>").waitFor();
  await here.look(page, "comment");
  await press("Enter", "She meant 3");
  await here.look(page, "comment-at-question");
  await press("3", "No doubts are left");
  await page.getByRole("link", { name: "Pages", exact: true }).click();
  await page.getByRole("link", { name: "Add its form" }).first().waitFor();
  await here.look(page, "other-form");
  await page.getByRole("link", { name: "Audit" }).click();
  await page.getByText("ignored a place").first().waitFor();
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
    const pen = ["-stroke", "black", "-strokewidth", "3", "-draw", cross];
    assert.equal(
      spawnSync("convert", [here.path("form/page-1.png"), ...pen, here.path(`scans/${form}.png`)]).status,
      0,
    );
  }
  const read = here.run("read", "scans", "--template", "form", "--study", "study");
  assert.match(read.stderr, /3 forms have ink on page 1/, read.stdout + read.stderr);
  const app = await here.start("review", "study");
  const page = await here.open(`${app.address}#queue`, "Sam");

  await page.getByText("3 forms with writing or a mark").waitFor();
  await page.keyboard.press("o");
  await page.locator('[data-id="q5"] .selected').first().waitFor();
  await here.look(page, "add-an-option");
  await page.goBack();
  await page.getByRole("button", { name: "Add a question here" }).click();
  await page.getByText("People answer at the orange place").waitFor();
  const canvas = page.locator("#desk > svg");
  for (const [left, top, width, height] of boxes.slice(-2)) {
    await page.mouse.move(...(await onScreen(canvas, [left, top + 0.1])));
    await page.mouse.down();
    await page.mouse.move(...(await onScreen(canvas, [left + width, top + height])), { steps: 3 });
    await page.mouse.up();
  }
  await here.look(page, "add-a-question");
  await page.getByRole("button", { name: "Save and read again" }).click();
  await page.getByText("3 records, with 0 doubts").waitFor();
  await app.stop();
  assert.ok(here.rows("study/records.csv").every(({ status, q6 }) => status === "final" && q6 === "2"));
});
