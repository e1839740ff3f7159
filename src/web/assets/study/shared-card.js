// One doubt for all the forms that have ink, or other printed words, at one place.

import { get } from "../shared/api.js";
import { counted, h, rect } from "../shared/dom.js";
import { buttons, onBlank, pictureOf, ring, runKey, scanName } from "./remarks.js";
import { change } from "./session.js";

/** @typedef {import("./types.js").SharedDoubt} SharedDoubt */
/** @typedef {{ title: string, words: string, body: Node, commands: import("./card.js").Command[] }} Content */
/** @typedef {(action: string, ...words: import("../shared/dom.js").Child[]) => unknown} Decide */

/** @param {string} caption @param {Node} drawing */
function captioned(caption, drawing) {
  return h("figure", {}, h("div", { class: "crop small" }, drawing), h("figcaption", { class: "quiet" }, caption));
}

/** @param {SharedDoubt["samples"]} samples */
function pictures(samples) {
  return Promise.all(
    samples.map(async ({ remark, file, number }) => captioned(scanName(file, number), await pictureOf(remark))),
  );
}

/** @param {SharedDoubt} doubt @param {"question" | "option"} add */
async function openEditor({ template_id, template_page, areas, fields }, add) {
  /** @type {{ forms: import("./types.js").Form[] }} */
  const { forms } = await get("forms");
  const form = forms.find((form) => form.layout?.id === template_id);
  if (!form) throw new Error("This form cannot be opened. See what is wrong with it under Forms.");
  const errand = JSON.stringify({ add, page: template_page, areas, fields });
  location.href = `form/${encodeURIComponent(form.name)}/#${encodeURIComponent(errand)}`;
}

/** @param {SharedDoubt} doubt @param {Decide} decide @returns {Promise<Content>} */
async function aboutInk(doubt, decide) {
  const places = doubt.areas.map((area) => rect(area, { class: "remark filled" }));
  return {
    title: `${counted(doubt.forms, "form")} with writing or a mark at the same place`,
    words:
      "If people answer something here, add it to the form. If it is a name, a stamp or a page number, ignore the place: " +
      "nobody is then asked about writing of this size inside the coloured area, on these forms or on later ones.",
    body: h(
      "div",
      { class: "beside-blank" },
      h("div", { class: "samples" }, await pictures(doubt.samples)),
      await onBlank(doubt, places),
    ),
    commands: [
      { key: "I", label: "Ignore this place", run: () => decide("ignore", "That place is ignored from now on.") },
      { key: "Q", label: "Add a question here", run: () => openEditor(doubt, "question") },
      { key: "O", label: "Add an option", run: () => openEditor(doubt, "option") },
      { key: "E", label: "Look at each form", run: () => (location.hash = `queue?shared=${doubt.id}`) },
    ],
  };
}

/** @param {SharedDoubt} doubt @param {Decide} decide @returns {Promise<Content>} */
async function aboutPrint(doubt, decide) {
  const compared = async (/** @type {number[]} */ area, /** @type {number} */ index) => {
    const samples = doubt.samples.filter((sample) => sample.area === index);
    const blank = await onBlank(doubt, [ring(area)], samples[0]?.remark.picture ?? area);
    return h(
      "div",
      { class: "compared" },
      h("div", { class: "stack" }, h("h2", {}, "Your form says"), captioned("The blank form", blank)),
      h(
        "div",
        { class: "stack" },
        h("h2", {}, "The scans say"),
        h("div", { class: "samples" }, await pictures(samples)),
      ),
    );
  };
  const refuse = () =>
    decide("other_form", "Those pages are left out. ", h("a", { href: "#forms" }, "Add their form"), ".");
  return {
    title: `Is this the same form? The printed words differ on ${counted(doubt.forms, "page")}`,
    words:
      "Compare the words in each frame. One word can make it another questionnaire, such as knee for hip. " +
      "No answers are taken from these pages until you say that it is the same form.",
    body: h("div", { class: "stack" }, await Promise.all(doubt.areas.map(compared))),
    commands: [
      { key: "Y", label: "It is the same form", run: () => decide("same_form", "These pages count now.") },
      { key: "A", label: "It is another form", run: refuse },
    ],
  };
}

/**
 * Enter does nothing here, since a key pressed out of habit would decide for every form.
 * @param {SharedDoubt} doubt
 * @param {import("./run.js").Handlers} handlers
 * @returns {Promise<import("./types.js").Screen>} once the pictures can be seen
 */
export async function sharedCard(doubt, { save, commands }) {
  /** @type {Decide} */
  const decide = (action, ...words) => save(() => change("decide-shared", { id: doubt.id, action }), ...words);
  const content = await (doubt.kind === "print" ? aboutPrint : aboutInk)(doubt, decide);
  const all = [...content.commands, ...commands];
  const element = h(
    "section",
    { class: "card stack", "data-doubt": doubt.kind },
    h(
      "div",
      { class: "row" },
      h("h1", {}, content.title),
      h("span", { class: "quiet push" }, `Page ${doubt.template_page + 1} of ${doubt.template_id}`),
    ),
    h("p", {}, content.words),
    content.body,
    h("div", { class: "row in-view" }, buttons(all)),
  );
  return { element, onKey: (event) => runKey(all, event) };
}
