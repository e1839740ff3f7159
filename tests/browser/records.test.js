import assert from "node:assert/strict";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { convert, HIP, hipForm, middle, ownTemplate, PEN, review } from "./paper.js";
import { button, decide, desk, labelled, openLine, project, sees, showing, tab, term, words } from "./support.js";

const withoutIdFields = (layout) => layout.pages[0].fields.splice(0, 3);

test("the grid shows who is missing or repeated, and a checker names, chooses, undoes and withdraws", async (t) => {
  const here = await desk(t);
  ["A1_pre", "A1_post", "B2_pre"].forEach((name, at) =>
    cpSync(project(`fixtures/ohs/scans/photocopy/form_${at + 1}.pdf`), here.path(`scans/${name}.pdf`)),
  );
  ownTemplate(here, withoutIdFields);
  ["1", "2"].forEach((page) => cpSync(`${HIP}/page-${page}.png`, here.path(`scans/stray${page}.png`)));
  here.run("read", "scans", "--template", "form", "--study", "study", "--id-from-path", "{participant}_{visit}.pdf");
  const { app, page } = await review(here, "participants");
  await openLine(page, "visit-order").click();
  await button(page, "put-before", { visit: "pre", other: "post" }).click();
  await sees(page, "visits-in-order");
  await openLine(page, "visit-order").waitFor({ state: "detached" });
  await openLine(page, "nameless").click();
  await page.getByRole("link", { name: "stray1.png" }).click();
  await labelled(page, "participant").fill("B2");
  await labelled(page, "visit").fill("pre");
  await page.keyboard.press("Enter");
  await sees(page, "action-visit");
  await here.look(page, "record");

  await openLine(page, "repeats").click();
  const repeated = page.getByRole("button", { name: `B2, pre: ohs-specimen: ${words("cell-repeated")}` });
  await repeated.waitFor();
  await here.look(page, "participants-repeated");
  await repeated.click();
  await page.locator("dialog svg").first().waitFor();
  await here.look(page, "choose");
  await button(page, "count-this-one").first().click();
  await openLine(page, "repeats").waitFor({ state: "detached" });
  await tab(page, "tab-audit");
  await button(page.getByRole("row", { name: words("action-choose") }), "undo").click();
  await sees(page, "was-undone", { what: words("action-choose") });

  await tab(page, "tab-participants");
  await repeated.waitFor();
  await button(page, "withdraw-title", { participant: "A1" }).click();
  await page.getByRole("cell", { name: "scans/A1_post.pdf" }).waitFor();
  await here.look(page, "withdraw");
  await button(page, "erase-for-good").click();
  await sees(page, "erased");
  await app.stop();
  assert.deepEqual(
    here.rows("study/records.csv").map((row) => row.participant),
    ["B2", "B2"],
  );
});

test("records are found by part of an id and not by a date, and a page is moved by name", async (t) => {
  const here = await desk(t);
  mkdirSync(here.path("scans/2026-12-01"), { recursive: true });
  ["H-7676", "H-1200", "H-3000"].forEach((id, place) => hipForm(here.path(`scans/2026-12-01/${id}`), place));
  here.run("read", "scans", "--template", "ohs", "--study", "study", "--id-from-path", "{participant}_*");
  const { app, page } = await review(here, "records");
  for (const [text, found] of [
    ["12", "H-1200"],
    ["7676", "H-7676"],
  ]) {
    await labelled(page, "find-record").fill(text);
    await page.waitForFunction(
      (id) => [...document.querySelectorAll("td a")].map((link) => link.textContent).join() === id,
      found,
    );
  }
  await page.getByRole("link", { name: "H-7676" }).click();
  await button(page, "move-page").last().click();
  await labelled(page, "find-record").fill("3000");
  const target = page.getByRole("row", { name: "H-3000_1.jpg" });
  await target.waitFor();
  await here.look(page, "move");
  await button(target, "move-here").click();
  await sees(page, "record-page-twice");
  await app.stop();
  const recordOf = (file) => here.rows("study/pages.csv").find((row) => row.file.endsWith(file)).record;
  assert.equal(recordOf("H-7676_2.jpg"), recordOf("H-3000_1.jpg"));
});

test("an id's card shows what the record's other page and its file's name say", async (t) => {
  const here = await desk(t);
  const box_mm = [20, 260, 50, 10];
  ownTemplate(here, (layout) => {
    withoutIdFields(layout);
    for (const { fields } of layout.pages)
      fields.push({ id: "participant", kind: "text", box_mm, pattern: "H-[0-9]{4}" });
  });
  const [x, y] = middle(box_mm);
  convert(
    `${HIP}/page-1.png`,
    ...PEN,
    "-draw",
    `polyline ${x},${y + 15} ${x + 10},${y - 15} ${x + 22},${y + 12} ${x + 35},${y - 5} ${x + 44},${y + 16}`,
    here.path("H-4455_1.png"),
  );
  convert(
    `${HIP}/page-2.png`,
    "-font",
    "DejaVu-Sans",
    "-pointsize",
    "44",
    "-annotate",
    `+${x - 90}+${y + 15}`,
    "H-4455",
    here.path("H-4455_2.png"),
  );
  here.run(
    "read",
    "H-4455_1.png",
    "H-4455_2.png",
    "--template",
    "form",
    "--study",
    "study",
    "--id-from-path",
    "{participant}_*",
  );
  const { page } = await review(here, "queue?field=participant");
  await showing(page, "participant");
  await sees(page, "page-says", { number: 2, value: "H-4455" });
  await sees(page, "file-name-says", { value: "H-4455" });
  await sees(page, "type-like", { example: "H-0000" });
  await here.look(page, "id-card");
});

test("pages that look alike are left out together, and a double click leaves out no other", async (t) => {
  const here = await desk(t);
  mkdirSync(here.path("scans"));
  [0, 1, 2].forEach((place) => hipForm(here.path(`scans/${place}`), place));
  convert(here.path("scans/1_1.jpg"), "-rotate", "181", "-resize", "75%", here.path("scans/1_1.jpg"));
  writeFileSync(here.path("scans/empty.pdf"), "");
  here.run("read", "scans", "--template", "womac", "--study", "study");
  const { app, page } = await review(here, "pages");
  await sees(page, "file-empty");
  const heaps = page.locator('[data-heap="alike"]');
  assert.equal(await heaps.count(), 2);
  await button(heaps.first(), "select-these", { count: 3 }).click();
  await button(page, "leave-selected-out", { count: 3 }).dblclick({ delay: 100 });
  await sees(page, "open-unknown-pages", { count: 4 });
  await button(page, "undo").click();
  await sees(page, "open-unknown-pages", { count: 7 });
  await app.stop();
  const dismissed = here.rows("study/audit.csv").filter(({ action }) => action === "dismiss");
  assert.deepEqual(
    dismissed.map(({ file }) => file),
    ["scans/0_1.jpg", "scans/1_1.jpg", "scans/2_1.jpg"],
  );
});

test("an unreadable answer that could be alarming still needs attention", async (t) => {
  const here = await desk(t);
  ownTemplate(here, (layout) => {
    layout.instrument = "phq9";
    layout.pages.splice(1);
    layout.pages[0].fields = layout.pages[0].fields.filter(({ id }) => id === "q1");
    Object.assign(layout.pages[0].fields[0], { id: "q9" }).options.shift();
  });
  hipForm(here.path("P1"), 1, { q1: 2 });
  here.run("read", "P1_1.jpg", "--template", "form", "--study", "study");
  const { page } = await review(here, "queue?field=q9");
  await decide(page, "x");
  await tab(page, "step-results");
  await sees(page, "attention-unreadable", { note: term("Thoughts of death or self-harm"), item: "q9" });
});
