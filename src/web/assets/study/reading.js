// Starts and stops reading, and shows how far it is.

import { get, post } from "../shared/api.js";
import { counted, fill, h, meanwhile, notice, tickBox } from "../shared/dom.js";

/** @typedef {import("./types.js").Progress} Progress */

const POLL_MS = 600;
/** Fewer unknown pages cannot be learnt from. */
const COPIES_NEEDED = 3;

/** @param {number | null} seconds */
function timeLeft(seconds) {
  if (seconds === null) return "";
  return seconds < 60 ? ", less than a minute left" : `, about ${counted(Math.round(seconds / 60), "minute")} left`;
}

/** Offers to learn from unknown pages, if they look alike. @param {HTMLElement} place */
async function offerPrinting(place) {
  const alike = await get("forms/alike");
  const learn = () =>
    meanwhile("Rebuilding the blank form…", () => post("forms/learn-unknown", {})).then(
      () => (location.hash = "forms"),
    );
  const words = `At least ${alike} of the unknown pages look alike. They may be another printing of the form. `;
  fill(
    place,
    alike > 0 && h("p", { class: "notice" }, words, h("button", { onclick: learn }, "Another printing: learn it")),
  );
}

/** @param {import("./types.js").Scans} scans @returns {Promise<import("./types.js").Screen>} */
export async function reading({ plan, forms, sources }) {
  const [state, outcome, offer] = [h("div", { class: "stack" }), h("div", { class: "stack", id: "outcome" }), h("div")];
  const button = h("button", {
    disabled: !forms.length || !sources.length,
    onclick: () => order(isRunning ? "stop" : "read"),
  });
  const watching = tickBox("Keep watching, and read what the scanner adds", plan.watch, (watch) =>
    post("plan", { watch }).then(() => order(watch ? "read" : "stop")),
  );
  const element = h(
    "section",
    { class: "card stack" },
    h("div", { class: "row" }, button),
    plan.folders.length > 0 && watching,
    state,
    outcome,
    offer,
  );
  let isRunning = false;
  let shown = "";
  let offeredFor = 0;
  let timer = 0;

  /** @param {Progress} progress */
  function show({ job, study: [records, doubts, unsettled, unread] }) {
    isRunning = job.is_running;
    const isBusy = isRunning && (job.done < job.pages || !job.is_watching);
    button.textContent = isRunning ? "Stop" : unread ? "Go on reading" : "Read the scans";
    button.className = isRunning || (records && !unread) ? "" : "primary";
    fill(
      state,
      isBusy && h("progress", { value: job.pages ? job.done : null, max: job.pages || 1, "aria-label": "Reading" }),
      isRunning &&
        h(
          "p",
          {},
          !isBusy
            ? "Watching for new scans."
            : job.pages
              ? `${job.done} of ${counted(job.pages, "page")}${timeLeft(job.seconds_left)}`
              : "Opening the files…",
        ),
      !isRunning && unread > 0 && h("p", {}, `${counted(unread, "page")} not read yet.`),
      [job.error ?? [], job.warnings].flat().map(notice),
    );
    if (!isBusy && unsettled >= COPIES_NEEDED && unsettled !== offeredFor) offerPrinting(offer).catch(() => {});
    if (!isBusy) offeredFor = unsettled;
    // Links are replaced only when they change, so that they keep the focus.
    if (shown === (shown = `${records} ${doubts} ${unsettled} ${isBusy}`)) return;
    const next =
      doubts || isBusy
        ? ["#queue", isBusy ? "Start reviewing meanwhile" : "Next: review"]
        : ["#results", "Next: results"];
    fill(
      outcome,
      records > 0 && h("p", {}, `${counted(records, "record")}, with ${counted(doubts, "doubt")} for you to settle.`),
      unsettled > 0 &&
        h(
          "p",
          { class: "notice" },
          `${counted(unsettled, "page")} could not be read, or fit no form. `,
          h("a", { href: "#pages" }, "See which"),
        ),
      records + doubts > 0 && h("p", { class: "row" }, h("a", { class: "button primary", href: next[0] }, next[1])),
    );
  }

  async function poll() {
    clearTimeout(timer);
    if (!element.isConnected) return;
    await get("progress").then(show, (error) => ((isRunning = false), fill(state, notice(error))));
    if (isRunning) timer = setTimeout(poll, POLL_MS);
  }

  /** @param {string} route */
  async function order(route) {
    await post(route, {});
    if (route === "stop") watching.querySelectorAll("input").forEach((box) => (box.checked = false));
    await poll();
  }

  show(await get("progress"));
  return { element, onShown: poll };
}
