import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { convert, HIP, hipForm, ownTemplate, review } from "./paper.js";
import {
  apply,
  button,
  chooseFiles,
  decide,
  desk,
  labelled,
  link,
  number,
  lookOver,
  openLine,
  project,
  sees,
  showing,
  signIn,
  tab,
  term,
  words,
} from "./support.js";

/** One for each page of the specimen. */
function blankPdfs(here) {
  return ["hip form", "second page"].map((name, at) => {
    convert(`${HIP}/page-${at + 1}.png`, "-units", "PixelsPerInch", "-density", "200", here.path("page.tif"));
    assert.equal(spawnSync("tiff2pdf", ["-z", "-o", here.path(`${name}.pdf`), here.path("page.tif")]).status, 0);
    return here.path(`${name}.pdf`);
  });
}

async function newStudy(here, name) {
  const app = await here.start("app", "--home", "home");
  const page = await here.open(app.address);
  await labelled(page, "new-study-name").fill(name);
  await here.look(page, "home-empty");
  await page.keyboard.press("Enter");
  await sees(page, "add-your-form");
  return { app, page };
}

async function chooseFolder(page, path) {
  await page.locator("dialog [role=status]:not(:empty)").waitFor();
  await labelled(page, "folder").fill(path);
  await button(page, "folder-choose").click();
}

async function scoresOf(page, first) {
  const cells = page.locator(".scores td:nth-child(4)");
  await cells.first().getByText(first, { exact: true }).waitFor();
  return cells.allTextContents();
}

test("from an empty home and a blank PDF to an Excel file with the right scores", async (t) => {
  const here = await desk(t);
  for (const [at, place] of [0, 1, 3].entries()) {
    mkdirSync(here.path(`box/P0${at + 1}/pre`), { recursive: true });
    hipForm(here.path(`box/P0${at + 1}/pre/hip`), place, at === 1 ? { q1: 4 } : {});
  }
  const { app, page } = await newStudy(here, "Hip study");
  await tab(page, "step-results");
  await sees(page, "no-results-yet");
  await here.look(page, "results-empty");
  await openLine(page, "no-form").click();
  writeFileSync(here.path("notes.txt"), "no form");
  await chooseFiles(page, "choose-files", here.path("notes.txt"));
  await page.getByRole("alert").getByText("notes.txt").getByText(words("file-unreadable-kind")).waitFor();
  await here.look(page, "forms-failed");

  await labelled(page, "files-are-one-form").check();
  await chooseFiles(page, "choose-files", ...blankPdfs(here));
  await sees(page, "found-questions", { questions: 12, pages: 2 });
  await openLine(page, "unconfirmed-forms").waitFor();
  const questionnaire = labelled(page, "questionnaire-of", { form: "hip form" });
  assert.equal(await questionnaire.inputValue(), "ohs");
  await here.look(page, "forms");
  await questionnaire.press("ArrowDown");
  await questionnaire.press("ArrowUp");
  await button(page, "that-is-right").click();
  await link(page, "next-scans").waitFor();
  await link(page, "open-editor").click();
  await sees(page, "editor-all-placed", { count: 12 });
  await link(page, "editor-back-to-forms").click();
  await link(page, "next-scans").click();

  await button(page, "choose-scans-folder").click();
  await page.locator("dialog [role=status]:not(:empty)").waitFor();
  await labelled(page, "folder").fill(here.path("."));
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "box", exact: true }).click();
  await sees(page, "folder-holds", { files: 0, folders: 3 });
  await here.look(page, "folder");
  await button(page, "folder-choose").click();
  await sees(page, "open-new-files", { count: 6 });
  await button(page, "point-at-parts").click();
  await page.getByRole("button", { name: "P01", exact: true }).click();
  await page.getByRole("button", { name: "pre", exact: true }).click();
  await here.look(page, "pointing");
  await button(page, "use-for-all-files").click();
  await page.getByRole("row", { name: "P02/pre/hip_1.jpg P02 pre" }).waitFor();
  writeFileSync(here.path("list.csv"), "participant\nP01\nP02\nP03\nP04\n");
  await chooseFiles(page, "add-list", here.path("list.csv"));
  await page.getByText("P01, P02, P03, P04").waitFor();
  await button(page, "read-the-scans").click();
  const onward = link(page, "next-matter", { matter: words("open-doubts", { count: 1 }) });
  await onward.waitFor();
  await here.look(page, "scans");

  await onward.click();
  await signIn(page, "Sam");
  await showing(page, "q1");
  await here.look(page, "queue");
  await button(page, "help").click();
  await sees(page, "advice-two_marks");
  await here.look(page, "help");
  await page.keyboard.press("Escape");
  await decide(page, "0");
  await link(page, "next-results").click();
  await sees(page, "all-done");
  await page.getByRole("button", { name: term("Total (48 is best)") }).click();
  assert.deepEqual(await scoresOf(page, "12"), ["12", "33", "48"]);
  const started = page.waitForEvent("download");
  await page.getByRole("button", { name: words("download"), exact: true }).click();
  writeFileSync(here.path("scored.csv"), here.run("score", await (await started).path(), "--instrument", "ohs").stdout);
  await here.look(page, "results");
  const rows = here
    .rows("scored.csv")
    .map((row) => [row.participant, row.visit, row.status, row.total_input].join(" "));
  assert.deepEqual(rows, ["P01 pre final 48", "P02 pre final 33", "P03 pre final 12"]);

  await tab(page, "step-queue");
  for (const screen of ["handwriting", "records", "participants", "pages", "spot", "overview", "audit"]) {
    await tab(page, `tab-${screen}`);
    await page.getByRole("heading", { level: 1, name: words(`tab-${screen}`) }).waitFor({ state: "attached" });
    await here.look(page, screen);
  }
  await link(page, "studies").click();
  await sees(page, "all-done");
  await here.look(page, "home");
  assert.equal(here.run("app", "--home", "home").stdout.trim(), app.address);
  await button(page, "quit").click();
  await sees(page, "stopped");
  assert.deepEqual(await app.ended, [0, null]);
});

test("a bad ZIP holds up no other file, unknown pages become a form, and scoring is set up without code", async (t) => {
  const here = await desk(t);
  mkdirSync(here.path("box"));
  [0, 2, 4, 1].forEach((place, at) => hipForm(here.path(`box/${at}`), place));
  spawnSync("zip", ["-qr", "box.zip", "box"], { cwd: here.path(".") });
  writeFileSync(here.path("bad.zip"), "PK but no archive");
  const { page } = await newStudy(here, "Own");
  // A choice that is picked with the pointer needs no button.
  await labelled(page, "form-used-before").dispatchEvent("pointerdown");
  await labelled(page, "form-used-before").selectOption("womac");
  await link(page, "next-scans").click();
  await chooseFiles(page, "choose-files", here.path("bad.zip"), here.path("box.zip"));
  await sees(page, "files-copied", { count: 8 });
  await sees(page, "zip-unusable", { file: "bad.zip" });
  await button(page, "read-the-scans").click();
  await link(page, "next-matter", { matter: words("open-unknown-pages", { count: 8 }) }).click();
  await signIn(page, "Sam");
  for (let heap = 0; heap < 2; heap += 1) await button(page, "select-these", { count: 4 }).first().click();
  await here.look(page, "heaps");
  await button(page, "learn-from-selected").click();
  await apply(page, labelled(page, "questionnaire-of", { form: words("another-printing") }), "");
  await link(page, "set-up-scoring").click();

  await labelled(page, "options-count-as").last().selectOption("0");
  await labelled(page, "count-question", { id: "q12" }).uncheck();
  await labelled(page, "reverse-question", { id: "q2" }).check();
  await labelled(page, "attention-for", { id: "q3" }).selectOption({ index: 5 });
  await labelled(page, "as-percent").check();
  await button(page, "add-band").click();
  await sees(page, "score-bands");
  await labelled(page, "band-name").fill("any");
  await page.reload();
  // The example has the second option for q1, the third for q2, and so on round: 21 of 44 points.
  await page.getByText(`${number(47.73)} (any)`).waitFor();
  await here.look(page, "scoring");
  await button(page, "save-scoring").click();
  await link(page, "change-scoring").waitFor();
  await openLine(page, "changed-forms").click();
  await button(page, "read-the-scans").click();
  await sees(page, "record-count", { count: 4 });
  await tab(page, "step-results");
  await sees(page, "need-attention", { count: 1 });
  const scores = [9.1, 50, 90.9, 29.5].map((score) => `${number(score)} (any)`);
  assert.deepEqual(await scoresOf(page, scores[0]), scores);
  await labelled(page, "rows").selectOption("wide");
  await page.getByRole("button", { name: words("download"), exact: true }).click();
  await sees(page, "export-no-participants");
  await here.look(page, "results-failed");
});

test("PDFs that are dropped together are separate forms, and a booklet is confirmed once for all its records", async (t) => {
  const here = await desk(t);
  ownTemplate(here, (layout) => {
    delete layout.instrument;
    Object.assign(layout, { parts: [{ name: "hip", instrument: "ohs" }], checks: {} });
    for (const field of layout.pages[1].fields) field.id = `hip_${field.id}`;
  });
  hipForm(here.path("P1"), 0);
  here.run("read", "P1_1.jpg", "P1_2.jpg", "--template", "form", "--study", "study");
  const { app, page } = await review(here, "results", null);
  await openLine(page, "unconfirmed-forms").click();
  await sees(page, "section-pages", { count: 1, pages: "1", what: words("own-questions") });
  await sees(page, "section-pages", { count: 1, pages: "2", what: "Oxford Hip Score (hip)" });
  await here.look(page, "booklet");
  await link(page, "check-and-confirm").click();
  await lookOver(page);
  await button(page, "editor-confirm").click();
  await sees(page, "editor-confirmed");
  await link(page, "editor-back-to-forms").click();
  await sees(page, "all-done");

  await chooseFiles(page, "choose-files", ...blankPdfs(here));
  for (const name of ["hip form", "second page"]) await page.locator(`[data-form="${name}"]`).waitFor();
  await app.stop();
  assert.equal(here.rows("study/records.csv")[0].status, "final");
});

test("the demonstration opens ready for review, and so does a study from the command line", async (t) => {
  const here = await desk(t);
  cpSync(project("tests/samples/study-1"), here.path("old"), { recursive: true });
  const page = await here.open((await here.start("app", "--home", "home")).address);
  await button(page, "demonstration-open").click();
  await signIn(page, "Sam");
  await page.locator("section[data-field]").waitFor();
  const inStudy = await page.locator(".open-list").innerText();
  await link(page, "studies").click();
  assert.equal(await page.locator(".open-list").innerText(), inStudy);
  await button(page, "study-from-folder").click();
  await chooseFolder(page, here.path("."));
  await sees(page, "study-not-in-folder");
  await chooseFolder(page, here.path("old"));
  await page.locator(".scores").first().waitFor();
  await tab(page, "step-forms");
  await page.locator("[data-form]").first().waitFor();
});

test("the app follows the browser's language, and a choice that lasts to its next start", async (t) => {
  const here = await desk(t);
  const first = await here.start("app", "--home", "home");
  const languageOf = (page) =>
    page
      .locator("h1")
      .waitFor()
      .then(() => page.getAttribute("html", "lang"));
  assert.equal(await languageOf(await here.open(first.address, null, "fr")), "en");
  const page = await here.open(first.address, null, "da-DK");
  assert.equal(await languageOf(page), "da");
  const danish = await page.locator("h1").innerText();
  await page.locator("main input").fill("half typed");
  await page.locator("header select").selectOption("de");
  await page.getByRole("heading", { name: danish }).waitFor({ state: "detached" });
  assert.equal(await page.locator("main input").inputValue(), "half typed");
  await first.stop();
  await page.goto((await here.start("app", "--home", "home")).address);
  assert.equal(await languageOf(page), "de");
});
