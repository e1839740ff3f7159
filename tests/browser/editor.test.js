import assert from "node:assert/strict";
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { build } from "esbuild";
import { apply, button, centre, chooseFiles, desk, labelled, onScreen, project, sees, words } from "./support.js";

const saveButton = (page) => page.getByRole("button", { name: words("editor-save"), exact: true });
const valuesOf = (field) => field.options.map(({ value }) => value).join("");

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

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
    await centre(canvas, [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]);
    await page.mouse.move(...(await onScreen(canvas, from)));
    await page.mouse.down();
    await page.mouse.move(...(await onScreen(canvas, to)), { steps: 4 });
    await page.mouse.up();
  };
  const isSaved = () => page.getByText(words("editor-saved-all"), { exact: true }).waitFor();
  const save = async () => {
    await page.getByText(words("editor-unsaved"), { exact: true }).waitFor();
    await saveButton(page).click();
    await isSaved();
    return stored().pages[0].fields;
  };
  await saveButton(page).waitFor();
  return {
    here,
    address,
    page,
    drag,
    save,
    isSaved,
    stored,
    fields: whole.pages[0].fields,
    pick: (id) => page.locator(`[data-id="${id}"] text.name`).click(),
  };
}

/** One of the editor's modules that need no page. */
async function logic(name) {
  const built = await build({
    entryPoints: [project(`src/web/app/editor/${name}`)],
    bundle: true,
    format: "esm",
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(built.outputFiles[0].text)}`);
}

const assertNear = (box, wanted) =>
  box.forEach((mm, index) => assert.ok(Math.abs(mm - wanted[index]) < 0.35, `${box} is not ${wanted}`));

test("a grid is drawn at once, bound in order, tried on a scan and saved beside the old file", async (t) => {
  const { here, page, drag, save, fields } = await editor(t, (layout) => layout.pages[0].fields.splice(1, 5));
  const before = here.text("form/template.json");
  await sees(page, "editor-unplaced", { left: 5, count: 24 });
  await here.look(page, "editor-opened");
  await press(page, "g");
  await labelled(page, "editor-rows").fill("5");
  await here.look(page, "editor-grid");
  const [first, last] = [fields[1].options[0].box_mm, fields[5].options[4].box_mm];
  await drag(first, [last[0] + last[2], last[1] + last[3]]);
  await page.locator("#unplaced").getByRole("button", { name: "p1" }).click();
  await sees(page, "editor-all-placed", { count: 24 });
  await chooseFiles(page, "editor-try", project("fixtures/womac/scans/aged/scan_1.jpg"));
  const withAnyDoubts = Array.from({ length: 9 }, (_, doubts) => words("tried-read", { number: 1, fields: 8, doubts }));
  const trial = await page.locator("dialog h3").innerText();
  assert.ok(withAnyDoubts.includes(trial), trial);
  await here.look(page, "editor-trial");
  await press(page, "Escape");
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
  const { page, drag, save, stored, fields, pick } = await editor(t);
  const [x, y, w, h] = fields[1].options[0].box_mm;
  await drag([x + 1, y + 1], [x - 4, y + 1]);
  await drag([x - 5 + w, y + h], [x - 3 + w, y + h + 1]);
  assertNear((await save())[1].options[0].box_mm, [x - 5, y, w + 2, h + 1]);
  await press(page, "Delete");
  await saveButton(page).click();
  await sees(page, "editor-not-saved", { problem: words("editor-misfit", { name: "p1", count: 4, wanted: 5 }) });
  assert.equal(stored().pages[0].fields[1].options.length, 5);
  await pick("p1");
  await press(page, "b");
  await drag([x, y], [x + w, y + h]);
  assert.deepEqual(
    (await save())[1].options.map(({ value }) => value),
    ["0", "1", "2", "3", "4"],
  );
  await press(page, "Escape");
  await drag([x - 2, fields[6].options[0].box_mm[1] - 2], [195, fields[7].options[0].box_mm[1] + 5]);
  await button(page, "editor-columns").click();
  assert.deepEqual(
    (await save()).slice(6).map(({ options }) => options.length),
    [2, 2, 2, 2, 2],
  );
  await page.getByRole("button", { name: words("undo"), exact: true }).dblclick();
  await press(page, "Control+z", "Control+z", "Control+z");
  assert.deepEqual(await save(), fields);
});

test("a field's kind and values are set, and a faulty or stale draft never replaces the file", async (t) => {
  const { here, address, page, drag, save, stored, pick } = await editor(t);
  const stale = await here.open(address);
  await saveButton(stale).waitFor();
  await press(page, "t");
  await drag([20, 150], [60, 158]);
  await labelled(page, "editor-name").fill("weight");
  await press(page, "Tab");
  await page.getByRole("heading", { name: "weight" }).waitFor();
  await page.keyboard.type("Kilos");
  await apply(page, labelled(page, "editor-kind"), "number");
  await labelled(page, "editor-highest").fill("250");
  await press(page, "Enter");
  const added = (await save()).at(-1);
  assert.deepEqual([added.id, added.label, added.kind, added.max], ["weight", "Kilos", "number", 250]);
  const good = stored();
  await pick("p2");
  await here.look(page, "editor-question");
  await labelled(page, "editor-option-value", { number: 1 }).fill("1");
  await saveButton(page).click();
  await sees(page, "in-field", { number: 1, field: "p2", problem: words("field-value-twice", { value: "1" }) });
  await saveButton(stale).click();
  await sees(stale, "form-changed-elsewhere");
  assert.deepEqual(stored(), good);
});

test("one question is enough: the others like it are offered, and all of it works by keyboard", async (t) => {
  const { here, page, save, fields } = await editor(t, (layout) => layout.pages[0].fields.splice(2));
  await press(page, "n", "n", "f");
  await page.locator("#panel .primary", { hasText: words("editor-alike-add", { count: 6 }) }).waitFor();
  await here.look(page, "editor-alike");
  await press(page, "Enter");
  const saved = await save();
  for (const field of fields.slice(2)) {
    const found = saved.find(({ options }) => Math.abs(options?.[0].box_mm[1] - field.options[0].box_mm[1]) < 1);
    field.options.forEach(({ box_mm }, index) => assertNear(found.options[index].box_mm, box_mm));
  }
});

test("a row is put down, moved and spread without a pointer", async (t) => {
  const { here, page, save, fields } = await editor(t);
  await press(page, "p", "g", "Enter", "Shift+ArrowDown", "Control+Shift+ArrowRight");
  const [[x, y, , h], added] = [fields.at(-1).options[0].box_mm, (await save()).at(-1).options];
  assertNear(added[0].box_mm, [x, y + h + 7.5, 3.5, 3.5]);
  assertNear(added[4].box_mm, [x + 41, y + h + 7.5, 3.5, 3.5]);
  await page.getByRole("button", { name: words("help"), exact: true }).click();
  await here.look(page, "editor-help");
});

test("arrow keys on a closed list change nothing until the choice is applied", async (t) => {
  const { page, save, isSaved, fields, pick } = await editor(t);
  await pick("p1");
  for (const id of ["editor-kind", "editor-questionnaire", "editor-scored-as"]) {
    const list = labelled(page, id);
    const before = await list.inputValue();
    const arrow = id === "editor-questionnaire" ? "ArrowUp" : "ArrowDown";
    await list.focus();
    await press(page, arrow, arrow);
    assert.notEqual(await list.inputValue(), before);
    await isSaved();
    if (id !== "editor-scored-as") await press(page, "Escape");
  }
  await press(page, "Tab", "Enter");
  const saved = await save();
  assert.deepEqual(saved.slice(1, 4), [{ ...fields[1], id: "p3" }, fields[2], { ...fields[3], id: "new1" }]);
  await pick("p2");
  assert.equal(await labelled(page, "editor-kind").inputValue(), "choice");
});

test("options come in the paper's order, and their values run on as they ran", async () => {
  const { rearranged } = await logic("values.ts");
  const option = (value, x, y = 0) => ({ value, box_mm: [10 * x, 10 * y, 4, 4] });
  const row = (values, from = 1, step = 1) => [...values].map((value, at) => option(value, from + step * at));
  const added = (x, y) => (options) => [...options, option("", x, y)];
  const moved = (x) => (options) => options.with(0, option(options[0].value, x));
  const list = [option("1", 0, 1), option("2", 0, 2)];
  for (const [before, change, expected, item] of [
    [row("1234"), added(0), "1@0 2@1 3@2 4@3 5@4"],
    [row("123"), added(0, 0.2), "1@0 2@1 3@2 4@3"],
    [row("210"), added(4), "3@1 2@2 1@3 0@4"],
    [row("012"), (options) => options.slice(1), "0@2 1@3"],
    [row("123"), moved(5), "1@2 2@3 3@5"],
    [row("129"), moved(5), "2@2 9@3 1@5"],
    [row("19"), added(0), "2@0 1@1 9@2"],
    [row("ab"), added(0), "1@0 a@1 b@2"],
    [row("123", 3, -1), added(4), "1@4 2@3 3@2 4@1"],
    [row("12"), added(1, 1), "1@1 2@2 3@1"],
    [list, added(5, 1), "1@0 2@0 3@5"],
    [row("21"), added(0), "3@0 2@1 1@2", "123"],
    [row("32"), added(0), "3@0 2@1 1@2", "123"],
    [row("123"), added(0), "4@0 1@1 2@2 3@3", "123"],
    [row("4123"), (options) => options.slice(0, -1), "1@1 2@2 3@3", "123"],
  ]) {
    const options = rearranged(before, change(structuredClone(before)), false, item && [...item]);
    assert.equal(options.map(({ value, box_mm }) => `${value}@${box_mm[0] / 10}`).join(" "), expected);
  }
});

test("a question is put beside its neighbours, on a page of one column or two", async () => {
  const { placeAmong } = await logic("order.ts");
  const at = (x, y) => ({ options: [{ box_mm: [x, y, 40, 4] }] });
  const heading = { box_mm: [120, 10, 40, 8] };
  const columns = [heading, at(20, 30), at(20, 60), at(120, 50), at(120, 80)];
  for (const [fields, field, expected] of [
    [columns, at(20, 90), 3],
    [columns, at(120, 25), 3],
    [columns, at(120, 95), 5],
    [columns.slice(0, 3), at(120, 30), 3],
    [[at(20, 30), at(120, 30), at(120, 60), at(20, 90)], at(20, 60), 2],
    [[heading, at(20, 30), at(20, 60)], at(120, 45), 2],
  ])
    assert.equal(placeAmong(field, fields, false), expected);
});

test("added and moved boxes follow the paper, and a new row follows its grid", async (t) => {
  const wordings = ["a", "b", "c", "d", "e"];
  const { page, drag, save, fields, pick } = await editor(t, ({ pages: [{ fields }] }) => {
    fields[4].options.forEach((option, at) => Object.assign(option, { value: String(4 - at), label: wordings[at] }));
    fields[4].target = "label";
    fields[1] = { ...fields[1], id: "own", options: fields[1].options.slice(1) };
    fields.splice(5, 1);
  });
  const corners = (first, [x, y, w, h] = first) => [first, [x + w, y + h]];
  await pick("own");
  await press(page, "b");
  await drag(...corners(fields[1].options[0].box_mm));
  await press(page, "g");
  await drag(...corners(fields[5].options[0].box_mm, fields[5].options[4].box_mm));
  await page.locator("#unplaced").getByRole("button", { name: "p5" }).click();
  const [x, y] = fields[4].options[0].box_mm;
  await drag([x + 1, y + 1], [x + 23, y + 1]);
  await pick("p2");
  await press(page, ...Array(10).fill("Shift+ArrowDown"));
  const saved = await save();
  const labelsOf = ({ options }) => options.map(({ label }) => label).join("");
  assert.deepEqual(
    saved.slice(1, 6).map(({ id }) => id),
    ["own", "p3", "p2", "p4", "p5"],
  );
  assert.equal(valuesOf(saved[1]), "12345");
  assertNear(saved[1].options[0].box_mm, fields[1].options[0].box_mm);
  assert.deepEqual([valuesOf(saved[4]), labelsOf(saved[4])], ["43210", "bacde"]);
  assert.deepEqual([valuesOf(saved[5]), labelsOf(saved[5]), saved[5].target], ["43210", "abcde", "label"]);

  await press(page, "b");
  await page.getByRole("link", { name: words("editor-view-table") }).press("Enter");
  await page.locator(".variables").waitFor();
  await sees(page, "editor-saved-all");
});

test("an id's rule is made from examples, shown as one, and removed", async (t) => {
  const { here, page, save, pick } = await editor(t);
  await pick("participant");
  await sees(page, "editor-looks-like", { example: "A-0000" });
  for (const [examples, pattern, example] of [
    ["H-0042", "H-[0-9]{4}", "H-0000"],
    ["p.12(AB)", "p\\.[0-9]{2}\\([A-Z]{2}\\)", "p.00(AA)"],
    ["H-42, H-0042,", "H-[0-9]{2,4}", words("editor-looks-range", { shortest: "H-00", longest: "H-0000" })],
    ["H-0042, 117", "H-[0-9]{4}|[0-9]{3}", "H-0000"],
  ]) {
    await labelled(page, "editor-examples").fill(examples);
    await press(page, "Enter");
    await sees(page, "editor-looks-like", { example });
    assert.equal((await save())[0].pattern, pattern);
  }
  await here.look(page, "editor-rule");
  await button(page, "editor-rule-remove").click();
  assert.equal((await save())[0].pattern, undefined);
});

test("typing survives redraws, and unsaved work survives a reload and a change elsewhere", async (t) => {
  const { here, page, save, isSaved, stored, pick } = await editor(t, (layout) => {
    layout.language = "swe";
    layout.pages[0].fields.push({ id: "seen", kind: "date", box_mm: [40, 150, 40, 8], earliest: "2020-11-11" });
  });
  await pick("seen");
  await labelled(page, "editor-earliest").focus();
  await page.keyboard.type("05052024");
  await labelled(page, "editor-latest").pressSequentially("06062030", { delay: 20 });
  const { earliest, latest } = (await save()).at(-1);
  assert.deepEqual([earliest, latest], ["2024-05-05", "2030-06-06"]);
  await labelled(page, "editor-wording").fill("Seen");
  await press(page, "Control+s");
  await page.keyboard.type(" on");
  await isSaved();
  assert.equal(stored().pages[0].fields.at(-1).label, "Seen");
  await press(page, "Enter");
  await labelled(page, "editor-form-language").selectOption("nld");
  await labelled(page, "editor-form-language").selectOption("swe");
  page.on("dialog", (leaving) => leaving.accept());
  const changeElsewhere = (change) => {
    const layout = stored();
    Object.assign(layout.pages[0].fields.at(-1), change);
    writeFileSync(here.path("form/template.json"), JSON.stringify(layout));
    return page.reload();
  };
  await changeElsewhere({ date_order: "dmy" });
  await sees(page, "editor-draft-restored");
  await changeElsewhere({ date_order: "dmy", label: "Day" });
  await sees(page, "editor-draft-collides");
  await press(page, "Escape");
  await page.locator("dialog").waitFor({ state: "detached" });
  const { label, date_order } = (await save()).at(-1);
  assert.deepEqual([label, date_order, stored().language], ["Seen on", "dmy", "swe"]);
});

test("an errand shows its place, and selects the question nearest to it", async (t) => {
  const { here, address, fields } = await editor(t);
  const [x, y] = fields[6].options[4].box_mm;
  const errand = { add: "option", page: 0, areas: [[x + 8, y, 4, 4]], fields: [] };
  const page = await here.open(`${address}#${encodeURIComponent(JSON.stringify(errand))}`);
  await sees(page, "editor-errand-option");
  await button(page, "editor-save-and-read").waitFor();
  assert.equal(await page.locator(`[data-id="${fields[6].id}"] .selected`).count(), 5);
  await here.look(page, "editor-errand");
});
