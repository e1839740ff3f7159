// Who is checking, what study this is, and making decisions in their name.

import { get, post } from "../shared/api.js";
import { byId, h, openDialog, toast } from "../shared/dom.js";

export const session = {
  // Kept for this tab only, so that the next person at the machine gives their own name.
  who: sessionStorage.getItem("who") ?? "",
  twoCheckers: false,
  confirmsHandwriting: false,
  /** @type {import("./types.js").Template[]} */
  templates: [],
};

export async function loadStudy() {
  const study = await get("study");
  Object.assign(session, {
    twoCheckers: study.two_checkers,
    confirmsHandwriting: study.confirm_handwriting,
    templates: study.templates,
  });
  byId("study").textContent = study.name;
  document.title = `${study.name} – ticksheet`;
  Object.assign(byId("who"), { textContent: session.who, hidden: !session.who });
}

/** @returns {Promise<void>} */
export function askName() {
  return new Promise((resolve) => {
    const input = h("input", {
      required: true,
      maxlength: 80,
      pattern: ".*\\S.*",
      value: session.who,
      "aria-label": "Your name",
    });
    const form = h("form", { method: "dialog", class: "stack" }, input, h("button", { class: "primary" }, "Start"));
    const dialog = openDialog(
      "small",
      h("h1", {}, "Who is checking?"),
      h("p", { class: "quiet" }, "Your name goes into the audit trail with each decision."),
      form,
    );
    input.select();
    dialog.addEventListener("close", () => {
      session.who = input.value.trim() || session.who;
      sessionStorage.setItem("who", session.who);
      resolve(session.who ? undefined : askName());
    });
  });
}

/** @param {string} route @param {object} body @returns {Promise<string>} the decision's id */
export async function change(route, body) {
  const answer = await post(route, { who: session.who, ...body });
  if (answer.warning) toast(answer.warning, true);
  return answer.id;
}

/** @param {import("./types.js").Field} field @param {string} action @param {string} value */
export function decideField(field, action, value) {
  return change("decide", { page: field.page, field: field.field, seen: field.revision, action, value });
}

/** @param {import("./types.js").Page} page @param {string} action @param {string} value */
export function decidePage(page, action, value = "") {
  return change("decide", { page: page.key, seen: page.revision, action, value });
}

/** Draws the current view again. */
export function reload() {
  dispatchEvent(new HashChangeEvent("hashchange"));
}
