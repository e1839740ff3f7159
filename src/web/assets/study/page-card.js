// One page with writing or a comment that is no part of any answer.

import { get } from "../shared/api.js";
import { dialogHeading, fill, h, openDialog } from "../shared/dom.js";
import { inWords } from "./card.js";
import { roomy, wholePage } from "./pictures.js";
import { correct } from "./records.js";
import { buttons, commentOf, onBlank, pictureOf, ring, runKey, scanName } from "./remarks.js";
import { change } from "./session.js";

/** @param {import("./types.js").PageDoubt} doubt @param {import("./types.js").Remark} remark */
async function shown(doubt, remark) {
  return h(
    "div",
    { class: "stack" },
    commentOf(remark),
    remark.page !== doubt.key && h("p", {}, "This is on another scan of the same sheet."),
    h(
      "div",
      { class: doubt.remarks.length > 1 || remark.kind === "comment" ? "crop small" : "crop" },
      await pictureOf(remark, roomy(remark.picture)),
    ),
  );
}

/**
 * @param {import("./types.js").PageDoubt} doubt
 * @param {import("./run.js").Handlers} handlers
 * @returns {Promise<import("./types.js").Screen>} once the pictures can be seen
 */
export async function pageCard(doubt, { save, commands }) {
  const { key, file, number, remarks, size, revision, quote } = doubt;
  const rings = () => remarks.map(({ area }) => ring(area));
  const [answers, row] = [h("div", { class: "stack" }), h("div", { class: "row in-view" })];
  const name = scanName(file, number);
  let hasCorrected = false;

  const look = () =>
    save(() => change("decide", { page: key, seen: revision, action: "look", value: quote }), `You looked at ${name}.`);
  const leaveOut = () =>
    save(() => change("decide", { page: key, seen: revision, action: "dismiss", value: "" }), `${name} is left out.`);
  const showWhole = async () => openDialog("", dialogHeading(name), await wholePage(key, size, rings()));

  async function listAnswers() {
    /** @type {import("./types.js").StudyRecord} */
    const record = await get("record", { page: key });
    const after = () => ((hasCorrected = true), listAnswers());
    const answer = (/** @type {import("./types.js").Field} */ field) =>
      h(
        "button",
        { title: field.label, onclick: () => correct(field, after) },
        `${field.field}: ${inWords(field, field.value)}`,
      );
    const fields = record.pages.find((page) => page.key === key)?.fields ?? [];
    fill(answers, h("h2", {}, "Which answer does it change?"), h("div", { class: "row" }, fields.map(answer)));
    fill(row, buttons(all()));
    answers.scrollIntoView({ block: "center" });
  }

  /** @returns {import("./card.js").Command[]} */
  const all = () => [
    { key: "Enter", label: hasCorrected ? "Done correcting" : "This changes no answer", run: look },
    { key: "C", label: "Correct an answer…", run: listAnswers },
    { key: "D", label: "Leave this page out", run: leaveOut },
    { key: "P", label: "Whole page", run: showWhole },
    ...commands,
  ];

  const hasInk = remarks.some(({ kind }) => kind === "ink");
  const element = h(
    "section",
    { class: "card stack", "data-doubt": "page" },
    h(
      "div",
      { class: "row" },
      h("h1", {}, hasInk ? "Something else is written on this page" : "This page has a comment"),
      h("span", { class: "quiet push" }, name),
      h("a", { class: "quiet", href: `#record?page=${key}` }, "Record"),
    ),
    h("p", {}, "Does it change any answer?"),
    h(
      "div",
      { class: "beside-blank" },
      h("div", { class: "stack" }, await Promise.all(remarks.map((remark) => shown(doubt, remark)))),
      await onBlank(doubt, rings()),
    ),
    answers,
    row,
  );
  fill(row, buttons(all()));
  return { element, onKey: (event) => runKey(all(), event) };
}
