import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { desk, onScreen, project } from "./support.js";

const TEMPLATE = project("templates/specimens/ohs");
const FIELDS = JSON.parse(readFileSync(`${TEMPLATE}/template.json`)).pages.map((page) => page.fields);
const middle = ([x, y, w, h]) => [x + w / 2, y + h / 2];
const MARKUP = "<img src=x onerror=alert(1)>";

/** A form with 4 for every item, second marks at q1 (for 1) and q2 (for 2), and a scrawl for a name. */
function study(here, more = []) {
  FIELDS.forEach((fields, page) => {
    const boxes = fields.flatMap(({ id, options }) =>
      options ? [options[0], ...({ q1: [options[3]], q2: [options[2]] }[id] ?? [])] : [],
    );
    const crosses = boxes
      .map(({ box_mm }) => middle(box_mm).map((mm) => (mm * 200) / 25.4))
      .map(([x, y]) => `line ${x - 13},${y - 13} ${x + 13},${y + 13} line ${x - 13},${y + 13} ${x + 13},${y - 13}`);
    const scrawl = page === 0 ? "polyline 340,325 350,295 362,322 375,305 384,326 400,298 415,320" : "";
    const drawn = spawnSync("convert", [
      `${TEMPLATE}/page-${page + 1}.png`,
      "-fill",
      "none",
      "-stroke",
      "black",
      "-strokewidth",
      "3",
      "-draw",
      `${crosses.join(" ")} ${scrawl}`,
      here.path(`${page + 1}.png`),
    ]);
    assert.equal(drawn.status, 0);
  });
  assert.match(
    here.run("read", "1.png", "2.png", ...more, "--template", "ohs", "--study", "study").stdout,
    /Doubts: +3 open/,
  );
}

const showing = (page, field) => page.locator(`section[data-field="${field}"]`).waitFor();

test("doubts are settled by keyboard, survive undo and a crash, and reach the scores and the trail", async (t) => {
  const here = await desk(t);
  study(here);
  assert.equal(here.rows("study/records.csv")[0].total, "48");
  let app = await here.start("review", "study");
  let page = await here.open(app.address, "Sam");
  await showing(page, "q1");
  await page.keyboard.press("p");
  await page.locator("dialog svg image").waitFor();
  await page.keyboard.press("p");
  await page.locator("dialog").waitFor({ state: "detached" });
  await page.keyboard.press("0");
  await showing(page, "q2");
  await page.keyboard.press("z");
  await showing(page, "q1");
  await page.keyboard.press("1");
  await showing(page, "q2");
  await page.keyboard.press("s");
  await showing(page, "name");
  await app.stop("SIGKILL");

  app = await here.start("review", "study");
  page = await here.open(app.address, "Sam");
  await showing(page, "q2");
  await page.getByText("Both stand (2 counts)").waitFor();
  await page.keyboard.press("b");
  await showing(page, "name");
  await page.keyboard.insertText("Åse 李 سلمى");
  await page.keyboard.press("Enter");
  await page.getByText("No doubts are left").waitFor();
  await app.stop();

  const [record] = here.rows("study/records.csv");
  assert.deepEqual(
    [record.status, record.total, record.q1, record.q2, record.name],
    ["final", "43", "1", "4|2", "Åse 李 سلمى"],
  );
  const trail = here.rows("study/audit.csv").map((row) => [row.who, row.field, row.action, row.new].join(" "));
  assert.deepEqual(trail, [
    "Sam q1 value 0",
    "Sam q1 undo 4|1",
    "Sam q1 value 1",
    "Sam q2 both 4|2",
    "Sam name value Åse 李 سلمى",
  ]);
});

test("a second tab is told of the first one's decision and overwrites nothing", async (t) => {
  const here = await desk(t);
  study(here);
  const app = await here.start("review", "study");
  const [first, second] = [await here.open(app.address, "First"), await here.open(app.address, "Second")];
  await Promise.all([showing(first, "q1"), showing(second, "q1")]);
  await first.keyboard.press("1");
  await showing(first, "q2");
  await second.keyboard.press("4");
  await second.getByText("First has just changed this").waitFor();
  await showing(second, "q2");
  await second.keyboard.press("x");
  await showing(second, "name");
  await app.stop();
  assert.deepEqual(
    here.rows("study/audit.csv").map((row) => [row.who, row.field, row.action]),
    [
      ["First", "q1", "value"],
      ["Second", "q2", "unreadable"],
    ],
  );
});

test("any answer is corrected by mouse in its record, and typed text is checked and stays text", async (t) => {
  const here = await desk(t);
  writeFileSync(here.path(`${MARKUP}.jpg`), "");
  study(here, [`${MARKUP}.jpg`]);
  const page = await here.open((await here.start("review", "study")).address, MARKUP);
  await page.getByRole("link", { name: "Record", exact: true }).click();
  await page.getByRole("button", { name: "q5", exact: true }).click();
  await page.getByRole("button", { name: "worst" }).click();
  await page.locator('[data-score="total"]', { hasText: "43.2" }).waitFor();
  await page.getByRole("button", { name: "date", exact: true }).click();
  await page.getByLabel("Date", { exact: true }).fill("31-02-2024");
  await page.keyboard.press("Enter");
  await page.getByText("it is not a date").waitFor();
  await page.getByLabel("Date", { exact: true }).fill("3/4/2024");
  await page.keyboard.press("Enter");
  await page.getByRole("row", { name: "date 2024-04-03 checked" }).waitFor();
  for (const [view, text] of [
    ["Pages", MARKUP],
    ["Audit", MARKUP],
    ["Overview", "mean 43.2"],
    ["Spot check", "Contact sheet"],
  ]) {
    await page.getByRole("link", { name: view }).click();
    await page.locator("main").getByText(text).first().waitFor();
    assert.equal(await page.locator('img[src="x"]').count(), 0);
  }
  await page.getByLabel("Item").selectOption("q3");
  await page.locator(".tiles svg image").waitFor();
});

test("an unknown page is placed by four points and then keyed", async (t) => {
  const here = await desk(t);
  cpSync(`${TEMPLATE}/page-1.png`, here.path("1.png"));
  // Most of the page is torn away.
  spawnSync("convert", [
    `${TEMPLATE}/page-2.png`,
    "-fill",
    "white",
    "-draw",
    "rectangle 0,0 1300,2339",
    here.path("2.png"),
  ]);
  assert.match(here.run("read", "1.png", "2.png", "--template", "ohs", "--study", "study").stdout, /1 unknown/);
  const app = await here.start("review", "study");
  const page = await here.open(`${app.address}#pages`, "Sam");
  await page.getByRole("button", { name: "Place or key" }).click();
  await page.getByLabel("Template page").selectOption({ label: "Page 2 of ohs-specimen" });
  for (const [index, [across, down]] of [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ].entries()) {
    await page.getByText(`Click point ${index + 1}`).waitFor();
    const scan = page.locator("dialog svg.scan").nth(1);
    const size = await scan
      .locator("image")
      .evaluate((image) => [image.width.baseVal.value, image.height.baseVal.value]);
    await page.mouse.click(...(await onScreen(scan, [across * size[0], down * size[1]])));
  }
  await page.getByRole("button", { name: "Read it" }).click();
  await page.getByRole("link", { name: "Settle this record's doubts" }).click();
  for (let left = 6; left > 0; left -= 1) {
    await page.getByText(`${left} left`).waitFor();
    await page.keyboard.press("3");
  }
  await page.getByText("No doubts are left").waitFor();
  await app.stop();
  const [record] = here.rows("study/records.csv");
  assert.deepEqual([record.status, record.q7, record.q12], ["final", "3", "3"]);
});

test("one key settles all the rows of a line down a column, and one undo takes them back", async (t) => {
  const here = await desk(t);
  const form = project("templates/specimens/womac");
  const rows = JSON.parse(readFileSync(`${form}/template.json`)).pages[1].fields;
  const [top, bottom] = [rows[1], rows[6]].map((row) => middle(row.options[3].box_mm).map((mm) => (mm * 200) / 25.4));
  const line = `line ${top[0]},${top[1] - 15} ${bottom[0]},${bottom[1] + 15}`;
  spawnSync("convert", [
    `${form}/page-2.png`,
    "-stroke",
    "blue",
    "-strokewidth",
    "3",
    "-draw",
    line,
    here.path("1.png"),
  ]);
  here.run("read", "1.png", "--template", "womac", "--study", "study");
  const app = await here.start("review", "study");
  const page = await here.open(app.address, "Sam");
  for (const key of ["l", "z", "l"]) {
    await page.getByText(key === "l" ? "Accept all 6 rows on the line" : "No doubts are left").waitFor();
    await page.keyboard.press(key);
  }
  await page.getByText("No doubts are left").waitFor();
  await app.stop();
  const checked = here.rows("study/answers.csv").filter((row) => row.status === "checked");
  assert.deepEqual(
    checked.map((row) => `${row.field}=${row.value}`),
    [2, 3, 4, 5, 6, 7].map((row) => `f${row}=3`),
  );
});

test("handwritten numbers are confirmed a screen at a time, and a blind disagreement preselects nothing", async (t) => {
  const here = await desk(t);
  cpSync(TEMPLATE, here.path("form"), { recursive: true });
  const layout = JSON.parse(here.text("form/template.json"));
  const ids = ["a", "b", "c"];
  layout.pages[1].fields.push(...ids.map((id, at) => ({ id, kind: "number", box_mm: [20 + 55 * at, 260, 40, 10] })));
  writeFileSync(here.path("form/template.json"), JSON.stringify(layout));
  const seven = (x) => `polyline ${x},2068 ${x + 22},2066 ${x + 9},2106 line ${x + 5},2087 ${x + 25},2086`;
  const pen = ["-fill", "none", "-stroke", "black", "-strokewidth", "3"];
  spawnSync("convert", [
    `${TEMPLATE}/page-2.png`,
    ...pen,
    "-draw",
    [200, 630, 1060].map(seven).join(" "),
    here.path("2.png"),
  ]);
  here.run("read", "2.png", "--template", "form", "--study", "study", "--confirm-handwriting");
  const app = await here.start("review", "study");
  const page = await here.open(`${app.address}#handwriting`, "Sam");
  const input = (id) => page.locator(`[data-field="${id}"] input`);
  await input("b").fill("9");
  await input("c").fill("nine");
  await here.look(page, "handwriting");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  await page.getByText("not a number").waitFor();
  await input("c").fill("8");
  await page.getByRole("button", { name: "Accept 1 reading" }).click();
  await page.getByText("No handwriting is left").waitFor();

  await page.goto(`${app.address}#sample?size=1&seed=1`);
  await page.locator("section[data-field]").waitFor();
  await page.keyboard.press("3");
  await page.getByRole("link", { name: "queue", exact: true }).click();
  await page.locator("#between").waitFor();
  assert.deepEqual(await page.locator("#between button").allTextContents(), ["no answer", "3"]);
  assert.equal(await page.locator('.options [aria-pressed="true"], .options ~ .row .primary:enabled').count(), 0);
  await here.look(page, "second-look");
  await app.stop();
  assert.deepEqual(
    ids.map((id) => here.rows("study/records.csv")[0][id]),
    ["7", "9", "8"],
  );
});

test("the grid shows who is missing or repeated, and a checker names, chooses, undoes and withdraws", async (t) => {
  const here = await desk(t);
  ["A1_pre", "A1_post", "B2_pre"].forEach((name, at) =>
    cpSync(project(`fixtures/ohs/scans/photocopy/form_${at + 1}.pdf`), here.path(`scans/${name}.pdf`)),
  );
  cpSync(TEMPLATE, here.path("form"), { recursive: true });
  const layout = JSON.parse(here.text("form/template.json"));
  layout.pages[0].fields.splice(0, 3);
  writeFileSync(here.path("form/template.json"), JSON.stringify(layout));
  ["1", "2"].forEach((page) => cpSync(`${TEMPLATE}/page-${page}.png`, here.path(`scans/stray${page}.png`)));
  here.run("read", "scans", "--template", "form", "--study", "study", "--id-from-path", "{participant}_{visit}.pdf");
  const app = await here.start("review", "study");
  const page = await here.open(`${app.address}#participants`, "Sam");
  await page.getByRole("button", { name: "Put pre before post" }).click();
  await page.getByText("Visits in order").waitFor();
  await page.locator(".notice a").click();
  await page.getByLabel("Participant", { exact: true }).fill("B2");
  await page.getByLabel("Visit", { exact: true }).fill("pre");
  await page.keyboard.press("Enter");
  await page.getByText("Sam gave the visit").waitFor();
  await here.look(page, "record");

  await page.getByRole("link", { name: "Participants" }).click();
  const repeated = page.getByRole("button", { name: "B2, pre: ohs: repeated" });
  await repeated.waitFor();
  await here.look(page, "participants");
  await repeated.click();
  await page.locator("dialog img").first().waitFor();
  await here.look(page, "choose");
  await page.getByRole("button", { name: "Count this one" }).first().click();
  await page.getByText("1 of 2").waitFor();
  await page.getByRole("link", { name: "Audit" }).click();
  await page.getByRole("row", { name: "chose this record" }).getByRole("button", { name: "Undo" }).click();
  await page.getByText("(undone)").waitFor();

  await page.getByRole("link", { name: "Participants" }).click();
  await repeated.waitFor();
  await page.getByRole("button", { name: "Withdraw A1" }).click();
  await page.getByRole("cell", { name: "scans/A1_post.pdf" }).waitFor();
  await here.look(page, "withdraw");
  await page.getByRole("button", { name: "Erase for good" }).click();
  await page.getByText("Erased.").waitFor();
  await app.stop();
  assert.deepEqual(
    here.rows("study/records.csv").map((row) => row.participant),
    ["B2", "B2"],
  );
});
