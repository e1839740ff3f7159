// One example is enough: offers the other questions that look like the selected one.

import { post } from "../shared/api.js";
import { h, toast } from "../shared/dom.js";
import { addQuestion, boxOf, edit, page, partsOf, selectedFields, state } from "./model.js";

export async function findAlike() {
  const [example, another] = selectedFields();
  if (!example?.options || another) throw new Error("Select one question first. Its options are the example.");
  toast("Looking…");
  /** @type {number[][][][]} */
  const pages = await post("alike", {
    page: state.page,
    example: example.options.map(boxOf),
    taken: state.layout.pages.map(({ fields }) => fields.flatMap(partsOf).map(boxOf)),
  });
  const count = pages.flat().length;
  state.offer = count ? { example, pages } : null;
  toast(count ? `Found ${count} like it.` : "Nothing else looks like it.");
  state.redraw();
}

export function acceptOffer() {
  const { offer, page: shown } = state;
  edit(() => {
    offer?.pages.forEach((questions, index) => {
      state.page = index;
      for (const boxes of questions) {
        const added = addQuestion(boxes, offer.example.target);
        added.kind = offer.example.kind;
        added.options.forEach((option, at) => (option.value = offer.example.options?.[at].value ?? option.value));
      }
    });
    state.page = shown;
    state.selection = new Set(
      page()
        .fields.flatMap(partsOf)
        .filter((part) => state.selection.has(part)),
    );
  });
}

export function offerSection() {
  if (!state.offer) return null;
  const [all, here] = [state.offer.pages.flat().length, state.offer.pages[state.page].length];
  return h(
    "section",
    { class: "stack" },
    h("h2", {}, `${all} more like it`),
    h("p", { class: "quiet" }, `${here} are outlined on this page. Any that is wrong can be deleted afterwards.`),
    h(
      "div",
      { class: "row" },
      h("button", { class: "primary", onclick: acceptOffer }, h("kbd", {}, "Enter"), "Add them"),
      h("button", { onclick: () => edit(() => {}) }, h("kbd", {}, "Esc"), "No"),
    ),
  );
}
