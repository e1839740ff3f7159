import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { convert, HIP, PEN, review } from "./paper.js";
import { button, decide, desk, labelled, project, sees, tab } from "./support.js";

const QUESTIONS = JSON.parse(readFileSync(`${HIP}/template.json`)).pages[0].fields.filter((field) => field.options);

/** The first page, with crosses that differ as a hand's do. `second` is the option that the second question gets. */
function front(path, second) {
  const crosses = QUESTIONS.map(({ options }, at) => {
    const [left, top, width, height] = options[at === 1 ? second : 0].box_mm.map((mm) => (mm * 200) / 25.4);
    const end = (corner, across, down) =>
      [
        left + width / 2 + 12 * across + 7 * Math.sin(at * 5 + corner * 2),
        top + height / 2 + 12 * down + 7 * Math.cos(at * 3 + corner * 7),
      ].join(",");
    return `line ${end(0, -1, -1)} ${end(1, 1, 1)} line ${end(2, -1, 1)} ${end(3, 1, -1)}`;
  });
  convert(`${HIP}/page-1.png`, ...PEN, "-draw", crosses.join(" "), path);
}

test("a checker settles a rescan, two names and a lost page, renames a visit and backs up", async (t) => {
  const here = await desk(t);
  ["scans", "disk"].forEach((folder) => mkdirSync(here.path(folder)));
  front(here.path("scans/A1_pre.png"), 0);
  front(here.path("scans/A7_pre.png"), 2);
  cpSync(project("fixtures/ohs/scans/photocopy/form_1.pdf"), here.path("scans/later.pdf"));
  const read = ["read", "scans/A1_pre.png", "scans/A7_pre.png", "--template", "ohs", "--study", "study"];
  here.run(...read, "--id-from-path", "{participant}_{visit}.*");
  here.run("read", "scans/later.pdf", "--template", "ohs", "--study", "study", "--shard", "1/9999");
  const { app, page } = await review(here);

  await page.locator("[data-version] image").waitFor();
  await sees(page, "open-unread-pages", { count: 4 });
  assert.equal(await page.locator('.options [aria-pressed="true"]').count(), 0);
  await here.look(page, "rescan");
  await decide(page, "2");
  await page.locator("[data-version]").waitFor({ state: "detached" });

  await tab(page, "tab-records");
  await page.locator("td a").first().click();
  await page.getByRole("cell", { name: "A7", exact: true }).waitFor();
  await here.look(page, "two-names");
  await labelled(page, "participant").fill("A7");
  await page.keyboard.press("Enter");
  await sees(page, "action-participant");
  await button(page, "lost-for-good").click();
  await page.locator(".tag.final").first().waitFor();

  await tab(page, "tab-participants");
  await page.getByRole("button", { name: "pre", exact: true }).click();
  await labelled(page, "new-name").fill("baseline");
  await here.look(page, "visit");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "baseline", exact: true }).waitFor();

  await tab(page, "step-results");
  await button(page, "back-up").click();
  await page.locator("dialog [role=status]:not(:empty)").waitFor();
  await labelled(page, "folder").fill(here.path("disk"));
  await button(page, "folder-choose").click();
  await page.getByText(here.path("disk/")).waitFor();
  await here.look(page, "backed-up");
  await app.stop();
  assert.ok(existsSync(here.path(`disk/${readdirSync(here.path("disk"))[0]}/study.sqlite`)));
  const [{ status, participant, visit, q2 }] = here.rows("study/records.csv");
  assert.deepEqual([status, participant, visit, q2], ["final", "A7", "baseline", "2"]);
});
