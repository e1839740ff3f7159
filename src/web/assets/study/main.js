// Shows the screen that the address names, and hands it the keys.

import { get } from "../shared/api.js";
import { attempt, byId, counted, fill, h, notice } from "../shared/dom.js";
import { logo, quitButton } from "../shared/frame.js";
import { audit } from "./audit.js";
import { forms } from "./forms.js";
import { handwriting } from "./handwriting.js";
import { overview } from "./overview.js";
import { pages } from "./pages.js";
import { participants } from "./participants.js";
import { queue } from "./queue.js";
import { record, records } from "./records.js";
import { results } from "./results.js";
import { scans } from "./scans.js";
import { scoring } from "./scoring.js";
import { askName, loadStudy, session } from "./session.js";
import { sample, spot } from "./spot.js";

const STEPS = { forms: "Forms", scans: "Scans", queue: "Review", results: "Results" };
const REVIEW = {
  queue: "Queue",
  handwriting: "Handwriting",
  records: "Records",
  participants: "Participants",
  pages: "Pages",
  spot: "Spot check",
  overview: "Overview",
  audit: "Audit",
};
/** @type {Record<string, (query: URLSearchParams) => Promise<import("./types.js").Screen>>} */
const SCREENS = {
  forms,
  scoring,
  scans,
  queue,
  handwriting,
  records,
  record,
  participants,
  pages,
  spot,
  sample,
  overview,
  audit,
  results,
};
/** Screens that stand under another's tab. @type {Record<string, string>} */
const TABS = { scoring: "forms", record: "records", sample: "spot" };

/** @type {import("./types.js").Screen | null} */
let screen = null;
let latest = 0;
let shownHash = "";

/** @param {Record<string, string>} tabs @param {string} current */
function links(tabs, current) {
  return Object.entries(tabs).map(([tab, title]) =>
    h("a", { href: `#${tab}`, "aria-current": tab === current && "page" }, title),
  );
}

/** What a control is known by when its screen is drawn again. @param {Element} control */
function nameOf(control) {
  return control.getAttribute("aria-label") ?? (control.closest("label") ?? control).textContent;
}

/** What holds for the whole study, whichever screen is in view. @param {string} name */
async function standing(name) {
  /** @type {import("./types.js").Progress} */
  const { job, study, warning } = await get("progress");
  const unread = name === "scans" ? 0 : study[3];
  const onward = h("a", { href: "#scans" }, job.is_running ? "See how far it is" : "Go on reading");
  return [
    warning !== null && notice(warning),
    unread > 0 &&
      h("p", { class: "notice" }, `${counted(unread, "page")} not read yet, so forms may be missing here. `, onward),
  ];
}

async function show() {
  const turn = ++latest;
  const [wanted, query] = location.hash.slice(1).split("?");
  const name = Object.hasOwn(SCREENS, wanted) ? wanted : "queue";
  const tab = TABS[name] ?? name;
  const isReview = tab in REVIEW;
  fill(steps, links(STEPS, isReview ? "queue" : tab));
  fill(byId("review"), links(REVIEW, tab));
  byId("review").hidden = !isReview;
  screen = null;
  if (isReview && !session.who) await askName();
  const next = await loadStudy()
    .then(() => SCREENS[name](new URLSearchParams(query)))
    .catch((error) => ({ element: notice(error) }));
  // If this fails, so has the screen, which says why.
  const notices = await standing(name).catch(() => []);
  if (turn !== latest) return;
  fill(byId("standing"), notices);
  screen = next;
  const focused = document.activeElement?.closest("main :is(input, select)");
  const hasTitle = screen.element.querySelector("h1");
  fill(byId("view"), !hasTitle && h("h1", { class: "unseen" }, { ...STEPS, ...REVIEW }[tab]), screen.element);
  const successor = [...byId("view").querySelectorAll("input, select")].find(
    (control) => focused && nameOf(control) === nameOf(focused),
  );
  if (location.hash !== shownHash) scrollTo(0, 0);
  else if (successor instanceof HTMLElement) successor.focus();
  shownHash = location.hash;
  screen.onShown?.();
}

/** The button lets go of the focus, or the new checker's first Enter would press it again. */
async function changeChecker() {
  await askName();
  byId("who").blur();
  await show();
}

const steps = h("nav", { class: "steps", "aria-label": "Steps" });
fill(
  byId("bar"),
  logo(),
  h("strong", { id: "study" }),
  steps,
  h("span", { class: "push" }),
  h("button", { id: "who", title: "Change checker", hidden: true, onclick: changeChecker }),
  quitButton(),
);
addEventListener("keydown", (event) => {
  if (!document.querySelector("dialog[open]")) attempt(() => screen?.onKey?.(event));
});
addEventListener("hashchange", show);
await show();
