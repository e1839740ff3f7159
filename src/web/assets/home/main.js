// The list of studies, and the ways to add one.

import { get, post } from "../shared/api.js";
import { byId, counted, fill, h, meanwhile, notice } from "../shared/dom.js";
import { chooseFolder } from "../shared/folders.js";
import { logo, quitButton } from "../shared/frame.js";

/** Progress is records, open doubts, unsettled pages and pages not read yet.
 * @typedef {{ id: string, name: string, folder: string, forms: number, progress: number[] | null, problem: string | null }} Study */

/** How far a study is, and the screen for what comes next. @param {Study} study */
function standing({ forms, progress }) {
  const [records, doubts, pages, unread] = progress ?? [0, 0, 0, 0];
  const read = counted(records, "record");
  if (unread) return ["scans", `${read}, and ${counted(unread, "page")} not read yet`];
  if (!records && !pages) return forms ? ["scans", "Waiting for scans"] : ["forms", "Waiting for its form"];
  if (doubts) return ["queue", `${read}, with ${counted(doubts, "doubt")} to settle`];
  return pages
    ? ["pages", `${read}, and ${counted(pages, "page")} to look at`]
    : ["results", `${read}, and no doubt is open`];
}

/** @param {Study} study */
function card(study) {
  const [screen, words] = standing(study);
  return h(
    "section",
    { class: "card" },
    h("h2", {}, study.problem ? study.name : h("a", { href: `study/${study.id}/#${screen}` }, study.name)),
    study.problem ? notice(study.problem) : h("p", {}, words),
    h("p", { class: "quiet" }, study.folder),
  );
}

/** @param {string} route @param {string} text @param {string} screen */
async function enter(route, text, screen) {
  location.href = `study/${await post(route, { text })}/#${screen}`;
}

async function show() {
  /** @type {{ folder: string, studies: Study[] }} */
  const { folder, studies } = await get("studies");
  const name = h("input", { required: true, maxlength: 80, size: 28, placeholder: "such as Hip study 2026" });
  const create = (/** @type {Event} */ event) => (event.preventDefault(), enter("create", name.value, "forms"));
  const demonstrate = () => meanwhile("Reading three sample forms…", () => enter("demonstration", "", "queue"));
  return h(
    "div",
    { class: "stack" },
    h("h1", {}, studies.length ? "Your studies" : "From paper questionnaires to scores"),
    !studies.length &&
      h(
        "p",
        {},
        "Give ticksheet your blank form and your scans. It reads the answers, asks you about the doubtful ones, and scores them.",
      ),
    h(
      "section",
      { class: "card stack" },
      h(
        "form",
        { class: "row", onsubmit: create },
        h("label", {}, "Name of a new study", name),
        h("button", { class: "primary" }, "Start"),
      ),
      h(
        "div",
        { class: "row" },
        h("button", { onclick: demonstrate }, "Open a demonstration"),
        h(
          "button",
          { onclick: () => chooseFolder("The study's folder", (path) => enter("remember", path, "results")) },
          "Open a study from another folder…",
        ),
      ),
      h("p", { class: "quiet" }, `Nothing leaves this machine. New studies are kept in ${folder}`),
    ),
    h("div", { class: "tiles" }, studies.map(card)),
  );
}

fill(byId("bar"), logo(), h("strong", {}, "ticksheet"), h("span", { class: "push" }), quitButton());
fill(byId("view"), await show().catch(notice));
