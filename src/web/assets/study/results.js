// The scores, the answers that need attention, the report and the downloads.

import { address, get, post, send } from "../shared/api.js";
import { byId, counted, fill, h, meanwhile, notice, select, table, tickBox } from "../shared/dom.js";
import { chooseFolder } from "../shared/folders.js";
import { fileButton } from "./upload.js";

/** @typedef {import("./types.js").ScoreRow} Row */

const ROWS_AT_A_TIME = 100;
const FORMATS = [
  ["xlsx", "Excel"],
  ["sav", "SPSS"],
  ["dta", "Stata"],
  ["csv", "CSV"],
  ["csv-semicolon", "CSV with semicolons"],
  ["redcap-events", "REDCap, for a project that exists"],
  ["redcap", "REDCap, for a new project"],
  ["jsonl", "JSON Lines"],
  ["ddi", "DDI codebook"],
  ["fhir", "FHIR"],
];
const SHAPES = [
  ["", "a row for each form"],
  ["wide", "a row for each participant"],
];

/** @param {Row} row */
const linkTo = ({ id, participant }) => h("a", { href: `#record?id=${id}` }, participant ?? id);

/** @param {import("./types.js").ScoreTable} form */
function scoreTable({ name, title, scores, rows }) {
  /** @typedef {{ title: string, key: (row: Row) => string | number | null, show?: (row: Row) => import("../shared/dom.js").Child }} Column */
  /** @type {(score: [string, string]) => Column} */
  const ofScore = ([id, title]) => {
    const score = (/** @type {Row} */ row) => row.scores.find((score) => score.id === id);
    const show = (/** @type {Row} */ row) => {
      const { value = null, band, withheld } = score(row) ?? {};
      return value === null
        ? h("span", { title: withheld }, "–")
        : `${Number(value.toFixed(1))}${band ? ` (${band})` : ""}`;
    };
    return { title, key: (row) => score(row)?.value ?? null, show };
  };
  /** @type {Column[]} */
  const columns = [
    { title: "Participant", key: (row) => row.participant, show: linkTo },
    ...(rows.some((row) => row.visit) ? [{ title: "Visit", key: (/** @type {Row} */ row) => row.visit }] : []),
    { title: "Status", key: (row) => row.status, show: ({ status }) => h("span", { class: `tag ${status}` }, status) },
    ...scores.map(ofScore),
  ];
  const place = h("div", { class: "wide scores" });
  let [sortedBy, direction, limit] = [-1, 1, ROWS_AT_A_TIME];

  /** Empty cells go last either way. @param {number} at */
  function sort(at) {
    [sortedBy, direction] = [at, at === sortedBy ? -direction : 1];
    rows.sort((first, second) => {
      const [a, b] = [first, second].map(columns[at].key);
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      return (
        direction * (typeof a === "number" ? a - Number(b) : a.localeCompare(String(b), undefined, { numeric: true }))
      );
    });
    draw();
    place.querySelectorAll("th")[at].setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
    place.querySelectorAll("button")[at].focus();
  }

  function draw() {
    const header = columns.map(({ title }, at) => h("button", { class: "link", onclick: () => sort(at) }, title));
    const cells = (/** @type {Row} */ row) => columns.map(({ key, show = key }) => show(row));
    const more = () => ((limit += 10 * ROWS_AT_A_TIME), draw());
    fill(
      place,
      table(header, rows.slice(0, limit).map(cells)),
      rows.length > limit && h("button", { onclick: more }, "Show more"),
    );
  }
  draw();
  return h(
    "section",
    { class: "card stack" },
    h("h2", {}, `${title || name}: ${counted(rows.length, "record")}`),
    place,
  );
}

function downloads() {
  const wanted = {
    format: "xlsx",
    wide: false,
    final_only: false,
    deidentify: false,
    passphrase: "",
    map: /** @type {number[]} */ ([]),
  };
  const [status, mapName] = [h("div", { class: "stack", role: "status" }), h("span")];
  const takeMap = async (/** @type {import("./upload.js").Dropped[]} */ [[name, file]]) => {
    wanted.map = [...new Uint8Array(await file.arrayBuffer())];
    mapName.textContent = name;
  };
  const map = h(
    "div",
    { class: "row", hidden: true },
    "If the project has other names, edit the map that comes with the download.",
    fileButton("Use a map…", takeMap, false),
    mapName,
  );
  const secret = h("input", {
    type: "password",
    autocomplete: "off",
    oninput: (event) => (wanted.passphrase = event.target.value),
  });
  const pseudonyms = h(
    "label",
    { hidden: true },
    "To replace the ids too, give a passphrase of 16 characters or more",
    secret,
  );

  async function download() {
    const body = {
      ...wanted,
      map: map.hidden ? [] : wanted.map,
      passphrase: wanted.deidentify ? wanted.passphrase : "",
    };
    const bytes = new Uint8Array(await (await send("export", body)).arrayBuffer());
    const end = bytes.indexOf(10);
    /** @type {{ extension: string, records: number, unfinished: number[], warnings: string[] }} */
    const { extension, records, unfinished, warnings } = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end)));
    const name = `${byId("study").textContent}.${extension}`;
    h("a", { href: URL.createObjectURL(new Blob([bytes.subarray(end + 1)])), download: name }).click();
    const notFinal = unfinished[0] + unfinished[1];
    const fate = wanted.final_only ? "left out" : "included, and marked in the status column";
    fill(
      status,
      h(
        "p",
        {},
        `Downloaded ${name}, with ${counted(records, "record")}.`,
        notFinal > 0 && ` Not final, and ${fate}: ${notFinal}.`,
      ),
      warnings.map(notice),
    );
  }

  return h(
    "section",
    { class: "card stack" },
    h(
      "div",
      { class: "row" },
      h(
        "button",
        {
          class: "primary",
          onclick: () => meanwhile("Making the file…", download).catch((error) => fill(status, notice(error))),
        },
        "Download",
      ),
      h(
        "label",
        {},
        "for",
        select("Format", FORMATS, "xlsx", (format) => (map.hidden = (wanted.format = format) !== "redcap-events")),
      ),
      h(
        "label",
        {},
        "with",
        select("Rows", SHAPES, "", (shape) => (wanted.wide = shape === "wide")),
      ),
      h("a", { class: "button push", href: address("report"), target: "_blank" }, "Open the report"),
      h("a", { class: "button", href: address("report"), download: "report.html" }, "Save the report"),
    ),
    h(
      "div",
      { class: "row" },
      tickBox(
        "De-identify: leave out names, file names and other identifying fields",
        false,
        (on) => (pseudonyms.hidden = !(wanted.deidentify = on)),
      ),
      tickBox("Only final records", false, (on) => (wanted.final_only = on)),
    ),
    pseudonyms,
    map,
    status,
  );
}

function backup() {
  const status = h(
    "span",
    { class: "path", role: "status" },
    "Copies the study with its decisions, forms and dropped scans.",
  );
  const save = async (/** @type {string} */ folder) =>
    fill(status, `Backed up to ${await meanwhile("Backing up…", () => post("backup", { folder }))}`);
  const choose = () => chooseFolder("Where the backup goes, best of all on another disk", save);
  return h("section", { class: "card row" }, h("button", { onclick: choose }, "Back up…"), status);
}

export async function results() {
  /** @type {import("./types.js").ScoreTable[]} */
  const forms = await get("scores");
  const rows = forms.flatMap((form) => form.rows);
  const heeded = rows
    .filter((row) => row.attention.length)
    .map((row) => [linkTo(row), row.visit, row.attention.join("; ")]);
  const notFinal = rows.filter((row) => row.status !== "final").length;
  /** @type {import("./types.js").Form[]} */
  const changed = (await get("forms")).forms.filter((/** @type {import("./types.js").Form} */ form) => form.is_ahead);
  const parts = [
    ...changed.map(({ name }) =>
      h(
        "p",
        { class: "notice" },
        `These results are from before ${name} was changed. `,
        h("a", { href: "#scans" }, "Read the scans again"),
      ),
    ),
    notFinal > 0 &&
      h(
        "p",
        { class: "notice" },
        `${notFinal} of ${counted(rows.length, "record")} not final yet, with scores that rest on best guesses. `,
        h("a", { href: "#queue" }, "Review them"),
      ),
    heeded.length > 0 &&
      h(
        "section",
        { class: "card stack heed" },
        h("h2", {}, "Answers that need attention"),
        table(["Participant", "Visit", "Answer"], heeded),
      ),
    downloads(),
    backup(),
    ...forms.map(scoreTable),
  ];
  const nothing = h(
    "p",
    { class: "card empty" },
    "There are no results yet. ",
    h("a", { href: "#scans" }, "Read some scans first."),
  );
  return { element: h("div", { class: "stack" }, h("h1", {}, "Results"), rows.length ? parts : nothing) };
}
