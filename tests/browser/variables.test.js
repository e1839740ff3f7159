import assert from "node:assert/strict";
import { cpSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { cellsOf, codesOf } from "../../src/web/app/editor/clipboard.ts";
import { apply, button, desk, labelled, link, lookOver, project, sees, term, words } from "./support.js";

const valuesOf = (field) => field.options.map(({ value }) => value).join("");
const rowOf = (page, id) => page.locator(`tr[data-id="${id}"]`);

async function table(t, change) {
  const here = await desk(t);
  cpSync(project("templates/specimens/womac"), here.path("form"), { recursive: true });
  const stored = () => JSON.parse(here.text("form/template.json"));
  const layout = stored();
  change(layout);
  writeFileSync(here.path("form/template.json"), JSON.stringify(layout));
  const { address } = await here.start("template", "edit", "form");
  const page = await here.open(`${address}#/table`);
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.locator(".variables").waitFor();
  const isSaved = () => page.getByText(words("editor-saved-all"), { exact: true }).waitFor();
  async function save() {
    await page.getByText(words("editor-unsaved"), { exact: true }).waitFor();
    await page.keyboard.press("Control+s");
    await isSaved();
    return stored().pages[0].fields;
  }
  async function paste(cell, text) {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await cell.press("Control+v");
  }
  return { here, page, stored, isSaved, save, paste };
}

async function enter(box, text) {
  await box.fill(text);
  await box.press("Enter");
}

test("a spreadsheet's cells and a codebook's codes are understood", () => {
  assert.deepEqual(cellsOf('a\t"b\t""c""\r\nd"\t\r\n"e" f\t5"\r\n\r\ng\r\n'), [
    ["a", 'b\t"c"\nd', ""],
    ['"e" f', '5"'],
    [""],
    ["g"],
  ]);
  for (const [text, expected] of [
    ["0=never; 1 = now, and then;", "0:never/1:now, and then"],
    ["0, never | 1,2 or more | 2, x = y", "0:never/1:2 or more/2:x = y"],
    ["0=no, never, 1=yes", "0:no, never/1:yes"],
    ["0 = no\n1 = yes", "0:no/1:yes"],
    ["0,5; 1,5", "0,5:/1,5:"],
    ["1, 2,3", "1:/2:/3:"],
    ["-1 0 1", "-1:/0:/1:"],
  ]) {
    const codes = codesOf(text).map(({ value, label = "" }) => `${value}:${label}`);
    assert.equal(codes.join("/"), expected);
  }
});

test("a paste fills the table as one step, and what does not fit is said and changes nothing", async (t) => {
  const { here, page, isSaved, save, paste } = await table(t, ({ pages: [{ fields }] }) => {
    for (const at of [2, 3, 4]) fields[at].id = `own${at}`;
    fields[5] = { id: "line", kind: "line", box_mm: [80, 106, 100, 4] };
  });
  const codebook = [
    ["walk", "Walking", "4=a; 3=b; 2=c; 1=d; 0=e", "text"],
    ["own3", '"Stairs, ""up"""', "5, a | 4, b | 3, c | 2, d | 1, e", "Gerne flere krydser", "ja"],
    ["own2", "", "1; 2"],
    ["own2", "", "", "", "", "p4"],
    ["own2", "", "0=none; 10=worst"],
  ];
  const pasteCodebook = () =>
    paste(labelled(rowOf(page, "p1"), "editor-name"), codebook.map((row) => `${row.join("\t")}\r\n`).join(""));
  await pasteCodebook();
  await sees(page, "editor-name-is-scored", { name: "p1" });
  await sees(page, "editor-codes-differ", { given: 2, count: 5 });
  await sees(page, "editor-name-taken", { name: "own2" });
  assert.equal(await page.locator("dialog tbody tr").count(), 6);
  await here.look(page, "variables-refused");
  await page.keyboard.press("Escape");
  await page.locator("dialog").waitFor({ state: "detached" });
  await page.keyboard.press("Control+z");
  await isSaved();
  await page.keyboard.press("Control+y");
  await enter(labelled(rowOf(page, "own2"), "editor-name"), "p3");
  await sees(page, "editor-name-would-score", { name: "p3" });
  await labelled(rowOf(page, "own2"), "editor-scored-as").press("ArrowDown");
  await page.keyboard.press("Escape");
  await paste(labelled(rowOf(page, "s1"), "editor-kind"), "\tyes\n\tWAHR\n");
  const saved = await save();
  assert.deepEqual(
    saved.map(({ id }) => id),
    ["participant", "p1", "own3", "own2", "p4", "line", "s1", "s2"],
  );
  assert.deepEqual([saved[1].label, valuesOf(saved[1]), saved[1].kind], ["Walking", "01234", "choice"]);
  const { label, kind, identifying, options } = saved[2];
  assert.deepEqual([label, kind, identifying, options[0].label], ['Stairs, "up"', "multi", true, "a"]);
  assert.deepEqual([valuesOf(saved[2]), saved[5].ends, saved[7].identifying], ["54321", [0, 10], true]);
});

test("a form is confirmed only when it is saved, and all its doubts have been in view", async (t) => {
  const { here, page, stored, isSaved, paste } = await table(t, (layout) => {
    layout.pages[0].fields.splice(4);
    layout.pages[1].fields = [];
    layout.checks = { gaps: [{ page: 1, box_mm: [123, 99, 64, 4], print: "boxes" }] };
  });
  const confirm = page.getByRole("button", { name: words("editor-confirm"), disabled: false });
  await confirm.waitFor();
  await here.look(page, "variables-doubts");
  const picture = await rowOf(page, "p1").locator(".printed").boundingBox();
  assert.ok(picture.width > 500, "it is wide enough to be read");
  assert.equal(await rowOf(page, "participant").count(), 0);
  await sees(rowOf(page, "p1"), "editor-item-is", { label: term("Pain: level walk") });
  await confirm.click();
  await sees(page, "editor-look-first");
  await paste(labelled(rowOf(page, "p1"), "editor-wording"), "a\nb\n");
  await sees(page, "editor-paste-filtered");

  await button(page.locator(".left-over"), "editor-show-on-page").click();
  await page.locator("#desk .errand").waitFor();
  await here.look(page, "variables-left-over");
  await page.getByTitle(words("editor-to-check-short", { count: 5 })).click();
  await button(rowOf(page, "p2"), "editor-reverse").click();
  await page.getByRole("button", { name: words("editor-save-first"), disabled: false }).dblclick();
  await confirm.waitFor();
  await lookOver(page);
  assert.equal(stored().checks.confirmed, undefined);
  await confirm.press("Enter");
  await sees(page, "editor-confirmed");
  await isSaved();
  assert.ok(stored().checks.confirmed);
  assert.equal(valuesOf(stored().pages[0].fields[2]), "43210");
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+s");
  await sees(page, "editor-saved");
  assert.equal(valuesOf(stored().pages[0].fields[2]), "01234");
});

test("a choice that the keys came to is not passed over by saving", async (t) => {
  const { page, save } = await table(t, () => {});
  const list = labelled(rowOf(page, "p2"), "editor-scored-as");
  await button(rowOf(page, "p1"), "editor-reverse").click();
  await list.focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Control+s");
  await sees(page, "apply-first");
  await list.focus();
  await page.keyboard.press("ArrowUp");
  assert.equal((await save())[2].id, "p2");
});

test("a second questionnaire makes a booklet, whose parts are scored, renamed and removed", async (t) => {
  const { here, page, stored, save } = await table(t, ({ pages: [{ fields }] }) => (fields[7].id = "extra"));
  await link(page, "editor-view-page").click();
  assert.equal(await page.locator("#desk .unbound").count(), 1);
  await apply(page, labelled(page, "editor-add-part"), "ohs");
  await apply(page, labelled(page, "editor-add-part"), "ohs");
  assert.equal(await page.locator("#desk .unbound").count(), 0);
  await enter(page.locator(".part input").first(), "knee");
  await button(page.locator(".part").nth(1), "remove").click();
  await here.look(page, "variables-booklet");
  await link(page, "editor-view-table").click();
  const list = labelled(rowOf(page, "extra"), "editor-scored-as");
  await list.focus();
  await apply(page, list, "ohs2_q1");
  assert.equal(await rowOf(page, "ohs2_q1").locator("optgroup").count(), 2);
  const saved = await save();
  await here.look(page, "variables");
  assert.equal(valuesOf(saved[7]), "43210", "the best answer is on the left, and this item gives it 4");
  assert.deepEqual(stored().parts, [
    { name: "knee", instrument: "womac" },
    { name: "ohs2", instrument: "ohs" },
  ]);
  assert.deepEqual(
    [stored().instrument, saved[0].id, saved[1].id, saved[7].id],
    [undefined, "participant", "knee_p1", "ohs2_q1"],
  );
});
