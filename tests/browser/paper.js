// Filled-in specimens, drawn with ImageMagick.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { project } from "./support.js";

export const HIP = project("templates/specimens/ohs");
export const PX_PER_MM = 200 / 25.4;
export const PEN = ["-fill", "none", "-stroke", "black", "-strokewidth", "3"];
const PAGES = JSON.parse(readFileSync(`${HIP}/template.json`)).pages;
const SCRAWL = "polyline 340,325 350,295 362,322 375,305 384,326 400,298 415,320";

export const middle = ([x, y, w, h]) => [x + w / 2, y + h / 2].map((mm) => mm * PX_PER_MM);

export function convert(...args) {
  assert.equal(spawnSync("convert", args).status, 0);
}

function cross({ box_mm }) {
  const [x, y] = middle(box_mm);
  return `line ${x - 13},${y - 13} ${x + 13},${y + 13} line ${x - 13},${y + 13} ${x + 13},${y - 13}`;
}

/** Both pages, with the option at `place` from the top for every question, and `second` marks by question. */
export function hipForm(path, place, second = {}, hasScrawl = false) {
  PAGES.forEach(({ fields }, page) => {
    const questions = fields.filter(({ options }) => options);
    const marked = questions.flatMap(({ id, options }) => [place, second[id] ?? []].flat().map((at) => options[at]));
    const strokes = [...marked.map(cross), hasScrawl && page === 0 ? SCRAWL : ""];
    convert(`${HIP}/page-${page + 1}.png`, ...PEN, "-draw", strokes.join(" "), `${path}_${page + 1}.jpg`);
  });
}

/** One form with 4 for every question, second marks at q1 (for 1) and q2 (for 2), and a scrawl for a name. */
export function studyWithDoubts(here, ...more) {
  hipForm(here.path("form"), 0, { q1: 3, q2: 2 }, true);
  assert.match(
    here.run("read", "form_1.jpg", "form_2.jpg", "--template", "ohs", "--study", "study", ...more).stdout,
    /Doubts: +3 open/,
  );
}

/** A copy of the specimen in the folder `form`, changed. */
export function ownTemplate(here, change) {
  cpSync(HIP, here.path("form"), { recursive: true });
  const layout = JSON.parse(here.text("form/template.json"));
  change(layout);
  writeFileSync(here.path("form/template.json"), JSON.stringify(layout));
}

export async function review(here, screen = "queue", who = "Sam") {
  const app = await here.start("review", "study");
  return { app, page: await here.open(`${app.address}#${screen}`, who) };
}
