// The editor's bars and keys, saving, and trying the template on a scan.

import { address, get, post, request } from "../shared/api.js";
import { attempt, byId, dialogHeading, fill, h, openDialog, select, toast } from "../shared/dom.js";
import { logo, quitButton, within } from "../shared/frame.js";
import { canvas, drawCanvas, tool } from "./canvas.js";
import { confirmItems } from "./confirm.js";
import { begin, errand, errandWords } from "./errand.js";
import { commandFor, showPage, zoom } from "./keys.js";
import { isDirty, items, state, travel } from "./model.js";
import { panel } from "./panel.js";

const TOOLS = [
  { name: "select", key: "V", label: "Select", hint: "" },
  {
    name: "box",
    key: "B",
    label: "Box",
    hint: "Drag over a box to add it to the selected question, or to begin a new one.",
  },
  {
    name: "grid",
    key: "G",
    label: "Row or grid",
    hint: "Drag from the first box's top left to the last one's bottom right.",
  },
  { name: "text", key: "T", label: "Text", hint: "Drag over the place where people write." },
];

async function save() {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  const sent = JSON.stringify(state.layout);
  state.revision = (await post("save", { layout: state.layout, revision: state.revision })).revision;
  state.saved = sent;
  toast("Saved. The version before is kept in the folder “earlier”.");
  state.redraw();
}

async function saveAndRead() {
  await save();
  await post("read", {}, "../../");
  location.href = "../../#scans";
}

/** @param {File} file */
async function tryOn(file) {
  toast("Reading…");
  const response = await request(address("try"), {
    method: "POST",
    body: new Blob([JSON.stringify(state.layout), "\0", file]),
  });
  /** @type {{ words: string, picture?: number }[]} */
  const pages = await response.json();
  const show = (/** @type {(typeof pages)[number]} */ { words, picture }) => [
    h("h3", {}, words),
    picture !== undefined && h("img", { src: address("trial", { index: picture, at: Date.now() }), alt: words }),
  ];
  openDialog("", dialogHeading(file.name), pages.flatMap(show));
}

const saveAsAsked = errand ? saveAndRead : save;
/** @param {() => unknown} change */
const thenRedraw = (change) => () => (change(), state.redraw());
/** @type {HTMLInputElement} */
const picker = h("input", {
  type: "file",
  hidden: true,
  onchange: () => picker.files?.[0] && tryOn(picker.files[0]).finally(() => (picker.value = "")),
});

function topBar() {
  const pages = state.layout.pages.map((_, index) => [
    String(index),
    `Page ${index + 1} of ${state.layout.pages.length}`,
  ]);
  return [
    logo(),
    within.at(-1) === "form" && h("a", { href: "../../#forms" }, "Back to the forms"),
    h("strong", {}, state.layout.id),
    select("Page", pages, String(state.page), (index) => showPage(Number(index))),
    h("button", { "aria-label": "Zoom out", onclick: () => zoom(-1) }, "−"),
    h("button", { "aria-label": "Zoom in", onclick: () => zoom(1) }, "+"),
    h("button", { disabled: !state.past.length, onclick: () => travel("past") }, "Undo"),
    h("button", { disabled: !state.future.length, onclick: () => travel("future") }, "Redo"),
    h("span", { class: "quiet push", id: "saved" }, isDirty() ? "Unsaved changes" : "No unsaved changes"),
    items().length > 0 && h("button", { onclick: confirmItems }, h("kbd", {}, "C"), "Confirm items"),
    h("button", { onclick: () => picker.click() }, "Try on a scan…"),
    h("button", { class: "primary", onclick: saveAsAsked }, errand ? "Save and read again" : "Save"),
    !within.length && quitButton(),
  ];
}

function toolBar() {
  const number = (
    /** @type {string} */ label,
    /** @type {"rows" | "columns" | "side"} */ key,
    /** @type {(value: number) => number} */ allowed,
  ) =>
    h(
      "label",
      {},
      label,
      h("input", {
        type: "number",
        step: "any",
        value: tool[key],
        oninput: (event) => (tool[key] = allowed(Number(event.target.value))),
      }),
    );
  const count = (/** @type {number} */ value) => Math.min(Math.max(Math.round(value), 1), 100);
  const directions = [
    ["across", "Options across"],
    ["down", "Options down"],
  ];
  const grid = [
    number("Rows", "rows", count),
    number("Columns", "columns", count),
    number("Box, mm (0 for cells)", "side", Math.abs),
    select("Direction", directions, tool.down ? "down" : "across", (way) => (tool.down = way === "down")),
  ];
  return [
    ...TOOLS.map(({ name, key, label }) =>
      h(
        "button",
        { "aria-pressed": String(tool.name === name), onclick: thenRedraw(() => (tool.name = name)) },
        h("kbd", {}, key),
        label,
      ),
    ),
    ...(tool.name === "grid" ? grid : []),
    h("span", { class: "quiet" }, TOOLS.find(({ name }) => name === tool.name)?.hint),
  ];
}

let pointerIsDown = false;
let controlsAreStale = false;

/** Controls are replaced only between clicks and after focus has moved, or the click or Tab would be lost. */
function redrawControls() {
  if (pointerIsDown || !controlsAreStale) return;
  controlsAreStale = false;
  const nameOf = (/** @type {Element} */ control) =>
    control.getAttribute("aria-label") ?? (control.closest("label") ?? control).textContent;
  const focused = document.activeElement?.closest("#bar *, #tools *, #panel *");
  const name = focused && nameOf(focused);
  fill(byId("bar"), topBar());
  fill(byId("tools"), toolBar());
  fill(byId("panel"), panel());
  const successor = [...document.querySelectorAll("button, input, select")].find(
    (control) => name && nameOf(control) === name,
  );
  if (successor instanceof HTMLElement) successor.focus();
  if (successor instanceof HTMLInputElement) successor.select();
}

addEventListener(
  "pointerdown",
  (event) => (pointerIsDown = event.target instanceof Element && event.target.closest("button, input") !== null),
  true,
);
addEventListener("pointerup", () => ((pointerIsDown = false), setTimeout(redrawControls)), true);
addEventListener("keydown", (event) => {
  const command = commandFor(event, saveAsAsked);
  if (!command) return;
  event.preventDefault();
  attempt(command);
});
addEventListener("beforeunload", (event) => isDirty() && event.preventDefault());

await attempt(async () => {
  Object.assign(state, await get("template"));
  state.saved = JSON.stringify(state.layout);
  const draft = localStorage.getItem(location.pathname)?.split("\n");
  if (draft?.[0] === state.revision) {
    state.past.push(state.saved);
    state.layout = JSON.parse(draft[1]);
    toast("Your unsaved changes are back. Undo drops them.");
  }
  state.redraw = () => {
    // Unsaved work outlives the tab.
    if (isDirty()) localStorage.setItem(location.pathname, `${state.revision}\n${JSON.stringify(state.layout)}`);
    else localStorage.removeItem(location.pathname);
    drawCanvas();
    controlsAreStale = true;
    setTimeout(redrawControls);
  };
  tool.zoom = Math.max(2, (byId("desk").clientWidth - 60) / state.layout.pages[0].size_mm[0]);
  fill(byId("desk"), canvas, picker);
  if (errand) {
    begin(errand);
    tool.name = "box";
    Object.assign(byId("errand"), { textContent: errandWords(), hidden: false });
  }
  state.redraw();
  canvas.querySelector(".errand")?.scrollIntoView({ block: "center" });
});
