import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { desk, project } from "./support.js";

const LAPTOP = { width: 1366, height: 768 };
const ZOOMED = { width: 683, height: 384 };
const SPECIMEN = project("templates/specimens/ohs");
const PAGES = JSON.parse(readFileSync(`${SPECIMEN}/template.json`)).pages;

function convert(...args) {
  assert.equal(spawnSync("convert", args).status, 0);
}

/** A form with the option at this place from the top for every item, and a second mark for q1 if asked. */
function scan(path, place, isDoubled = false) {
  PAGES.forEach(({ fields }, page) => {
    const marked = fields.flatMap(({ id, options }) =>
      options ? [options[place], ...(isDoubled && id === "q1" ? [options[4]] : [])] : [],
    );
    const crosses = marked
      .map(({ box_mm: [x, y, w, h] }) => [x + w / 2, y + h / 2].map((mm) => (mm * 200) / 25.4))
      .map(([x, y]) => `line ${x - 13},${y - 13} ${x + 13},${y + 13} line ${x - 13},${y + 13} ${x + 13},${y - 13}`);
    convert(
      `${SPECIMEN}/page-${page + 1}.png`,
      "-stroke",
      "black",
      "-strokewidth",
      "3",
      "-draw",
      crosses.join(" "),
      `${path}_${page + 1}.jpg`,
    );
  });
}

function blankPdf(here) {
  [1, 2].forEach((page) =>
    convert(`${SPECIMEN}/page-${page}.png`, "-units", "PixelsPerInch", "-density", "200", here.path(`${page}.tif`)),
  );
  spawnSync("tiffcp", [here.path("1.tif"), here.path("2.tif"), here.path("both.tif")]);
  assert.equal(spawnSync("tiff2pdf", ["-z", "-o", here.path("hip form.pdf"), here.path("both.tif")]).status, 0);
  return here.path("hip form.pdf");
}

async function choose(page, button, ...files) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: button }).click();
  await (await chooser).setFiles(files);
}

async function newStudy(here, name) {
  const app = await here.start("app", "--home", "home");
  const page = await here.open(app.address, null, LAPTOP);
  await page.getByLabel("Name of a new study").fill(name);
  await here.look(page, "home-empty");
  await page.keyboard.press("Enter");
  await page.getByText("Add your form").waitFor();
  return { app, page };
}

async function download(page) {
  const started = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download" }).click();
  return (await started).path();
}

test("from an empty home and a blank PDF to an Excel file with the right scores", async (t) => {
  const here = await desk(t);
  mkdirSync(here.path("box"));
  [0, 1, 3].forEach((place, at) => scan(here.path(`box/P${at + 1}`), place, at === 1));
  const { app, page } = await newStudy(here, "Hip study");
  const step = (name) => page.getByRole("link", { name, exact: true }).click();
  await step("Results");
  await page.getByText("no results yet").waitFor();
  await here.look(page, "results-empty");
  await step("Scans");
  await page.getByText("no form yet").waitFor();
  await here.look(page, "scans-empty");
  await step("Forms");
  writeFileSync(here.path("notes.txt"), "no form");
  await choose(page, "Choose the file", here.path("notes.txt"));
  await page.getByRole("alert").getByText("notes.txt").waitFor();
  await here.look(page, "forms-failed");

  await choose(page, "Choose the file", blankPdf(here));
  await page.getByText("Found 12 questions on 2 pages").waitFor();
  assert.equal(await page.getByLabel("Questionnaire of hip form").inputValue(), "ohs");
  await here.look(page, "forms");
  await page.getByRole("button", { name: "Yes, that is right" }).click();
  await step("Mend in the editor");
  await page.getByText("All 12 items are placed").waitFor();
  await here.look(page, "editor");
  await step("Back to the forms");
  await step("Next: scans");

  await page.getByRole("button", { name: "Choose a folder on this machine" }).click();
  await page.getByText(/^Here:/).waitFor();
  await page.getByLabel("Folder", { exact: true }).fill(here.path("."));
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "box", exact: true }).click();
  await page.getByText("Here: 6 files").waitFor();
  await here.look(page, "folder");
  await page.getByRole("button", { name: "Choose this folder" }).click();
  await page.getByText("6 files in").waitFor();
  await page.getByLabel("Do the file names").selectOption("{participant}_*");
  await page.getByRole("row", { name: "P1_1.jpg P1" }).waitFor();
  writeFileSync(here.path("list.csv"), "participant\nP1\nP2\nP3\nP4\n");
  await choose(page, "Add a list", here.path("list.csv"));
  await page.getByText("4 ids: P1, P2").waitFor();
  await page.getByRole("button", { name: "Read the scans" }).click();
  await page.getByRole("link", { name: "Next: review" }).waitFor();
  await here.look(page, "scans");

  await step("Next: review");
  await page.getByLabel("Your name").fill("Sam");
  await page.keyboard.press("Enter");
  await page.locator('section[data-field="q1"]').waitFor();
  await here.look(page, "queue");
  await page.keyboard.press("0");
  await step("Next: results");
  await page.getByRole("button", { name: "Total (48 is best)" }).click();
  assert.deepEqual(await page.locator(".scores td:nth-child(3)").allTextContents(), ["12", "33", "48"]);
  const workbook = await download(page);
  await here.look(page, "results");
  const scored = here.run("score", workbook, "--instrument", "ohs").stdout;
  writeFileSync(here.path("scored.csv"), scored);
  assert.deepEqual(
    here.rows("scored.csv").map((row) => [row.participant, row.status, row.total_input]),
    [
      ["P1", "final", "48"],
      ["P2", "final", "33"],
      ["P3", "final", "12"],
    ],
  );

  for (const viewport of [LAPTOP, ZOOMED]) {
    await page.setViewportSize(viewport);
    for (const screen of [
      "forms",
      "scans",
      "queue",
      "handwriting",
      "records",
      "participants",
      "pages",
      "spot",
      "overview",
      "audit",
      "results",
    ]) {
      await page.evaluate((name) => (document.querySelector("main").replaceChildren(), (location.hash = name)), screen);
      await page.locator("main h1").waitFor({ state: "attached" });
      await here.look(page, `${screen}-${viewport.width}`);
    }
  }
  await page.setViewportSize(LAPTOP);
  await step("Studies");
  await page.getByText("3 records, and no doubt is open").waitFor();
  await here.look(page, "home");
  assert.equal(here.run("app", "--home", "home").stdout.trim(), app.address);
  await page.getByRole("button", { name: "Quit" }).click();
  await page.getByText("ticksheet has stopped").waitFor();
  assert.deepEqual(await app.ended, [0, null]);
});

test("scoring is set up without code, and another printing is learnt from a ZIP's unknown pages", async (t) => {
  const here = await desk(t);
  mkdirSync(here.path("box"));
  [0, 2, 4, 1].forEach((place, at) => scan(here.path(`box/${at}`), place));
  spawnSync("zip", ["-qr", "box.zip", "box"], { cwd: here.path(".") });
  const { page } = await newStudy(here, "Own");
  await page.getByLabel("A form used before").selectOption("womac");
  await page.getByRole("link", { name: "Next: scans" }).click();
  await choose(page, "Choose files", here.path("box.zip"));
  await page.getByText("8 files copied").waitFor();
  await page.getByRole("button", { name: "Read the scans" }).click();
  await page.getByRole("button", { name: "Another printing: learn it" }).waitFor();
  await here.look(page, "scans-unknown");
  await page.getByRole("button", { name: "Another printing: learn it" }).click();
  await page.getByLabel("Questionnaire of another printing").selectOption("");
  await page.getByRole("link", { name: "Set up scoring" }).click();

  await page.getByLabel("Options count as").selectOption("0");
  await page.getByLabel("Count q12").uncheck();
  await page.getByLabel("Reverse q2", { exact: true }).check();
  await page.getByLabel("Attention for q3").selectOption({ index: 5 });
  await page.getByLabel("Put it on a scale").check();
  await page.getByRole("button", { name: "Add a named band" }).click();
  await page.getByText("each band needs a name").waitFor();
  await page.getByLabel("it is").fill("any");
  await page.reload();
  // The example has the second option for q1, the third for q2, and so on round: 21 of 44 points.
  await page.getByText("47.73, any").waitFor();
  await here.look(page, "scoring");
  await page.getByRole("button", { name: "Save the scoring" }).click();
  await page.getByRole("link", { name: "Next: scans" }).click();
  await page.getByRole("button", { name: "Read the scans" }).click();
  await page.getByRole("link", { name: /^Next: / }).waitFor();
  await page.getByRole("link", { name: "Results", exact: true }).click();
  await page.getByText("Answers that need attention").waitFor();
  assert.deepEqual(await page.locator(".scores td:nth-child(3)").allTextContents(), [
    "9.1 (any)",
    "50 (any)",
    "90.9 (any)",
    "29.5 (any)",
  ]);
  assert.equal(await page.locator(".heed td a").count(), 1);
  await page.getByLabel("Rows").selectOption("wide");
  await page.getByRole("button", { name: "Download" }).click();
  await page.getByText("no record has a participant").waitFor();
  await here.look(page, "results-failed");
});

test("the demonstration opens ready for review, and so does a study from the command line", async (t) => {
  const here = await desk(t);
  cpSync(project("tests/samples/study-1"), here.path("old"), { recursive: true });
  const page = await here.open((await here.start("app", "--home", "home")).address, null, LAPTOP);
  await page.getByRole("button", { name: "Open a demonstration" }).click();
  await page.getByLabel("Your name").fill("Sam");
  await page.keyboard.press("Enter");
  await page.locator("section[data-field]").waitFor();
  await page.getByRole("link", { name: "Studies" }).click();
  await page.getByRole("button", { name: "from another folder" }).click();
  await page.getByText(/^Here:/).waitFor();
  await page.getByRole("button", { name: "Choose this folder" }).click();
  await page.getByText("no study in that folder").waitFor();
  await page.getByLabel("Folder", { exact: true }).fill(here.path("old"));
  await page.getByRole("button", { name: "Choose this folder" }).click();
  await page.locator(".scores").first().waitFor();
  await page.getByRole("link", { name: "Forms" }).click();
  await page.locator("[data-form]").first().waitFor();
});
