import assert from "node:assert/strict";
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { desk, onScreen, project } from "./support.js";

async function editor(t, change = () => {}) {
  const here = await desk(t);
  cpSync(project("templates/specimens/womac"), here.path("form"), { recursive: true });
  const stored = () => JSON.parse(here.text("form/template.json"));
  const [whole, edited] = [stored(), stored()];
  change(edited);
  writeFileSync(here.path("form/template.json"), JSON.stringify(edited));
  const { address } = await here.start("template", "edit", "form");
  const page = await here.open(address);
  const canvas = page.locator("#desk > svg");
  const drag = async (from, to) => {
    await page.mouse.move(...(await onScreen(canvas, from)));
    await page.mouse.down();
    await page.mouse.move(...(await onScreen(canvas, to)), { steps: 4 });
    await page.mouse.up();
  };
  const save = async () => {
    await page.getByText("Unsaved changes", { exact: true }).waitFor();
    await page.getByRole("button", { name: "Save" }).click();
    await page.getByText("No unsaved changes").waitFor();
    return stored().pages[0].fields;
  };
  await page.getByRole("button", { name: "Save" }).waitFor();
  return {
    here,
    address,
    page,
    drag,
    save,
    stored,
    fields: whole.pages[0].fields,
    pick: (id) => page.locator(`[data-id="${id}"] text.name`).click(),
  };
}

const assertNear = (box, wanted) =>
  box.forEach((mm, index) => assert.ok(Math.abs(mm - wanted[index]) < 0.35, `${box} is not ${wanted}`));

test("a grid is drawn at once, bound in order, tried on a scan and saved beside the old file", async (t) => {
  const { here, page, drag, save, fields } = await editor(t, (layout) => layout.pages[0].fields.splice(1, 5));
  const before = here.text("form/template.json");
  await page.getByText("5 of 24 items unplaced").waitFor();
  await page.keyboard.press("g");
  await page.getByLabel("Rows").fill("5");
  const [first, last] = [fields[1].options[0].box_mm, fields[5].options[4].box_mm];
  await drag(first, [last[0] + last[2], last[1] + last[3]]);
  await page.locator("#unplaced").getByRole("button", { name: "p1" }).click();
  await page.getByText("All 24 items are placed").waitFor();
  await page.locator("input[type=file]").setInputFiles(project("fixtures/womac/scans/aged/scan_1.jpg"));
  await page.getByText("Read as page 1: 8 fields").waitFor();
  await page.keyboard.press("Escape");
  const saved = await save();
  assert.deepEqual(
    saved.map(({ id }) => id),
    fields.map(({ id }) => id),
  );
  assert.deepEqual(
    saved[3].options.map(({ value }) => value),
    ["0", "1", "2", "3", "4"],
  );
  assertNear(saved[3].options[2].box_mm, fields[3].options[2].box_mm);
  assert.deepEqual(
    readdirSync(here.path("form/earlier")).map((name) => here.text(`form/earlier/${name}`)),
    [before],
  );
});

test("boxes are moved, resized, added, deleted and regrouped, and each step can be undone", async (t) => {
  const { page, drag, save, fields, pick } = await editor(t);
  const [x, y, w, h] = fields[1].options[0].box_mm;
  await drag([x + 1, y + 1], [x - 4, y + 1]);
  await drag([x - 5 + w, y + h], [x - 3 + w, y + h + 1]);
  assertNear((await save())[1].options[0].box_mm, [x - 5, y, w + 2, h + 1]);
  await page.keyboard.press("Delete");
  assert.equal((await save())[1].options.length, 4);
  await pick("p1");
  await page.keyboard.press("b");
  await drag([x, y], [x + w, y + h]);
  assert.deepEqual(
    (await save())[1].options.map(({ value }) => value),
    ["0", "1", "2", "3", "4"],
  );
  await page.keyboard.press("Escape");
  await drag([x - 2, fields[6].options[0].box_mm[1] - 2], [195, fields[7].options[0].box_mm[1] + 5]);
  await page.getByRole("button", { name: "Columns" }).click();
  assert.deepEqual(
    (await save()).slice(6).map(({ options }) => options.length),
    [2, 2, 2, 2, 2],
  );
  for (let step = 0; step < 5; step += 1) await page.keyboard.press("Control+z");
  assert.deepEqual(await save(), fields);
});

test("a field's kind and values are set, and a faulty or stale draft never replaces the file", async (t) => {
  const { here, address, page, drag, save, stored, pick } = await editor(t);
  const stale = await here.open(address);
  await stale.getByRole("button", { name: "Save" }).waitFor();
  await page.keyboard.press("t");
  await drag([20, 150], [60, 158]);
  await page.getByLabel("Id", { exact: true }).last().fill("weight");
  await page.keyboard.press("Tab");
  await page.getByRole("heading", { name: "weight" }).waitFor();
  await page.getByRole("combobox", { name: "Kind" }).selectOption("number");
  await page.getByRole("spinbutton", { name: "Highest" }).fill("250");
  await page.keyboard.press("Enter");
  const added = (await save()).at(-1);
  assert.deepEqual([added.id, added.kind, added.max], ["weight", "number", 250]);
  const good = stored();
  await pick("p2");
  await page.getByLabel("Value 1").fill("1");
  await page.getByRole("button", { name: "Save" }).click();
  await page.getByText('field "p2": the value "1" is empty, repeated').waitFor();
  await stale.getByRole("button", { name: "Save" }).click();
  await stale.getByText("changed elsewhere").waitFor();
  assert.deepEqual(stored(), good);
});

test("one question is enough: the others like it are offered, and all of it works by keyboard", async (t) => {
  const { page, save, fields } = await editor(t, (layout) => layout.pages[0].fields.splice(2));
  for (const key of ["n", "n", "f"]) await page.keyboard.press(key);
  await page.getByRole("heading", { name: "more like it" }).waitFor();
  await page.keyboard.press("Enter");
  const saved = await save();
  for (const field of fields.slice(2)) {
    const found = saved.find(({ options }) => Math.abs(options?.[0].box_mm[1] - field.options[0].box_mm[1]) < 1);
    field.options.forEach(({ box_mm }, index) => assertNear(found.options[index].box_mm, box_mm));
  }
});

test("a row is put down, moved and spread without a pointer", async (t) => {
  const { page, save, fields } = await editor(t);
  for (const key of ["p", "g", "Enter", "Shift+ArrowDown", "Control+Shift+ArrowRight"]) await page.keyboard.press(key);
  const [[x, y, , h], added] = [fields.at(-1).options[0].box_mm, (await save()).at(-1).options];
  assertNear(added[0].box_mm, [x, y + h + 7.5, 3.5, 3.5]);
  assertNear(added[4].box_mm, [x + 41, y + h + 7.5, 3.5, 3.5]);
});

test("items are confirmed by keyboard beside their print, in a window zoomed to 200%", async (t) => {
  const { page, save } = await editor(t);
  await page.setViewportSize({ width: 640, height: 400 });
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  await page.keyboard.press("c");
  await page.getByText("p1: Pain: level walk").waitFor();
  for (const key of ["Enter", "r"]) await page.keyboard.press(key);
  await page.getByText("Question 2 of 24. 1 confirmed.").waitFor();
  for (let left = 23; left > 0; left -= 1) await page.keyboard.press("Enter");
  await page.getByText("All 24 items are confirmed.").waitFor();
  assert.equal((await save())[2].options.map(({ value }) => value).join(""), "43210");
});

test("an id's pattern is made from an example", async (t) => {
  const { page, save, pick } = await editor(t);
  await pick("participant");
  for (const [example, pattern] of [
    ["H-0042", "H-[0-9]{4}"],
    ["p.12(AB)", "p\\.[0-9]{2}\\([A-Z]{2}\\)"],
  ]) {
    await page.getByLabel("Pattern").fill("x");
    await page.getByLabel("Example").fill(example);
    await page.keyboard.press("Enter");
    assert.equal((await save())[0].pattern, pattern);
  }
});
