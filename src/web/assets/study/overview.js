// Progress, doubts by reason, missing answers and the scores.

import { address, get } from "../shared/api.js";
import { h, rect, svg, table } from "../shared/dom.js";
import { drawnOn, picture } from "./pictures.js";

/** @param {import("./types.js").Rate} rate */
function rateInWords({ errors, fields, per_10000, low, high }) {
  return `${errors} wrong in ${fields} fields: ${per_10000.toFixed(1)} per 10,000 (95% interval ${low.toFixed(1)} to ${high.toFixed(1)}).`;
}

/** @param {{ rate: import("./types.js").Rate | null, handwriting_rate: import("./types.js").Rate | null }} rates */
export function ratesInWords({ rate, handwriting_rate }) {
  const marks = rate?.fields ? [`Marks and typed text: ${rateInWords(rate)}`] : [];
  return [...marks, ...(handwriting_rate?.fields ? [`Handwriting: ${rateInWords(handwriting_rate)}`] : [])].join(" ");
}

/** @param {string} title @param {string} number @param {import("../shared/dom.js").Child[]} details */
function figure(title, number, ...details) {
  return h(
    "section",
    { class: "card" },
    h("p", { class: "quiet" }, title),
    h("p", { class: "figure" }, number),
    details.filter(Boolean).map((detail) => h("p", { class: "quiet" }, detail)),
  );
}

/** @param {import("./types.js").Score} score */
function plot({ label, count, withheld, mean, sd, span, bins }) {
  const [width, height, tallest] = [240, 64, Math.max(1, ...bins)];
  const step = width / bins.length;
  const bars = bins.map((n, index) =>
    rect([index * step + 1, height * (1 - n / tallest), step - 2, (height * n) / tallest], { rx: 1.5 }),
  );
  const axis = [
    svg("line", { x2: width, y1: height, y2: height }),
    svg("text", { y: height + 13 }, span[0]),
    svg("text", { x: width, y: height + 13, "text-anchor": "end" }, span[1]),
  ];
  const facts = `n = ${count}${count ? `, mean ${mean.toFixed(1)}` : ""}${count > 1 ? `, SD ${sd.toFixed(1)}` : ""}${withheld ? `, ${withheld} withheld` : ""}`;
  return h(
    "div",
    {},
    h("h3", {}, label),
    h("p", { class: "quiet" }, facts),
    svg(
      "svg",
      {
        class: "plot",
        viewBox: `0 -4 ${width} ${height + 20}`,
        role: "img",
        "aria-label": `Counts from ${span[0]} to ${span[1]}: ${bins.join(", ")}`,
      },
      bars,
      axis,
    ),
  );
}

/** @param {[string, import("./types.js").Tally["forms"][string]]} form */
function formSection([name, { records, fields, scores }]) {
  const lacking = fields
    .filter(({ missing }) => missing.some(Boolean))
    .map(({ id, label, missing }) => [id, label === id ? "" : label, ...missing.map((count) => count || "")]);
  return h(
    "section",
    { class: "card stack" },
    h("h2", {}, `${name}: ${records} ${records === 1 ? "record" : "records"}`),
    h("div", { class: "tiles" }, scores.map(plot)),
    lacking.length
      ? table(
          ["Missing answers", "", "Unanswered", "Not applicable", "Unreadable or two marks", "Page missing"],
          lacking,
        )
      : h("p", { class: "quiet" }, "No answers are missing."),
  );
}

/** @param {import("./types.js").Tally["unclaimed"][number]} place */
async function missedQuestion({ template_id, template, page, size, forms, marks }) {
  const top = Math.max(0, Math.min(...marks.map(([, y]) => y)) - 15);
  const bottom = Math.min(size[1], Math.max(...marks.map(([, y, , height]) => y + height)) + 10);
  const outlines = marks.map((mark) => rect(mark, { class: "mark outline" }));
  const blank = await picture(address("blank", { template, offset: page }));
  return h(
    "section",
    { class: "card stack" },
    h("h2", {}, "A question that the template may have missed"),
    h(
      "p",
      {},
      `${forms} forms have ink on page ${page + 1} of ${template_id} where there is no field. If that is a question, add it in the editor and read the scans again.`,
    ),
    h("div", { class: "crop" }, drawnOn(blank, [0, 0, ...size], outlines, [0, top, size[0], bottom - top])),
  );
}

export async function overview() {
  /** @type {import("./types.js").Tally} */
  const { summary, sure, checked, doubts, forms, spot_check, handwriting_check, unclaimed } = await get("overview");
  const records = summary.final_records + summary.provisional_records + summary.incomplete_records;
  const pages = summary.read + summary.blank + summary.duplicate + summary.unknown + summary.failed;
  const [unknown, repeated, absent] = summary.participants;
  const reasons = Object.entries(doubts)
    .sort(([, a], [, b]) => b[0] - a[0])
    .map(([title, [open, settled]]) => [
      title,
      open,
      settled,
      h("progress", { value: settled, max: open + settled, "aria-label": `${title} settled` }),
    ]);
  const element = h(
    "div",
    { class: "stack" },
    h(
      "div",
      { class: "figures" },
      figure(
        "Open doubts",
        String(summary.open_doubts + summary.page_doubts),
        summary.page_doubts > 0 && `${summary.page_doubts} about pages`,
        `${checked} checked, ${sure} vouched for`,
      ),
      figure(
        "Final records",
        `${summary.final_records} of ${records}`,
        `${summary.provisional_records} provisional, ${summary.incomplete_records} incomplete`,
      ),
      figure(
        "Pages read",
        `${summary.read} of ${pages}`,
        `${summary.blank} blank, ${summary.duplicate} duplicate, ${summary.unknown} unknown, ${Math.max(0, summary.failed - summary.unread)} failed`,
        summary.unread > 0 && `${summary.unread} not read yet`,
      ),
      figure(
        "Errors per 10,000",
        spot_check ? spot_check.per_10000.toFixed(1) : "–",
        ratesInWords({ rate: spot_check, handwriting_rate: handwriting_check }) ||
          h("a", { href: "#spot" }, "Key a blind sample"),
      ),
    ),
    unknown + repeated + absent > 0 &&
      h(
        "p",
        { class: "notice" },
        `Participant ids: ${unknown} unknown, ${repeated} repeated, ${absent} absent. See Participants.`,
      ),
    summary.nameless > 0 &&
      h(
        "p",
        { class: "notice" },
        h("a", { href: "#participants" }, `Records with no participant: ${summary.nameless}`),
      ),
    await Promise.all(unclaimed.map(missedQuestion)),
    reasons.length > 0 && h("section", { class: "card" }, table(["Doubts by reason", "Open", "Settled", ""], reasons)),
    Object.entries(forms).map(formSection),
  );
  return { element };
}
