// Where the scans are, and how they were made.

import { get, post } from "../shared/api.js";
import { counted, fill, h, notice, select, table, tickBox, toast } from "../shared/dom.js";
import { chooseFolder } from "../shared/folders.js";
import { reading } from "./reading.js";
import { reload } from "./session.js";
import { dropZone, fileButton, upload } from "./upload.js";

/** @typedef {import("./types.js").Scans} Scans */
/** @typedef {import("./upload.js").Dropped} Dropped */

const ID_PATTERNS = [
  ["", "No"],
  ["{participant}.*", "The name is the id, as in P012.pdf"],
  ["{participant}_*", "The name begins with the id, as in P012_hip.pdf"],
  ["{participant}_{visit}.*", "The id and the visit, as in P012_week6.pdf"],
  ["{visit}/{participant}.*", "A folder for each visit, as in week6/P012.pdf"],
  ["{visit}/*", "Only a folder for each visit, as in week6/scan3.pdf"],
  ["{participant}/*", "A folder for each person, as in P012/scan3.pdf"],
  ["{participant}/{visit}.*", "A folder for each person, as in P012/week6.pdf"],
];

/** @param {Partial<import("./types.js").Plan>} changes */
const plan = (changes) => post("plan", changes).then(reload);

/** @param {NonNullable<Scans["sources"][number]["own_options"]>} options */
function ownOptions({ two_sided, form_per_file, packet, id_pattern }) {
  const parts = [
    two_sided && "both sides",
    form_per_file && "one form a file",
    packet && "forms lie together",
    id_pattern ? `names like ${id_pattern}` : "no ids in names",
  ];
  return h("span", { class: "quiet" }, `Has its own settings: ${parts.filter(Boolean).join(", ")}.`);
}

/** @param {Scans} scans */
function places({ sources, plan: { folders } }) {
  const trouble = h("div", { role: "alert" });
  const take = (/** @type {Dropped[]} */ files) =>
    upload("scans", files).then(reload, (error) => fill(trouble, notice(error)));
  const add = (/** @type {string} */ folder) => plan({ folders: [...new Set([...folders, folder])] });
  const source = (/** @type {Scans["sources"][number]} */ { folder, is_own, files, problem, own_options }) =>
    h(
      "div",
      { class: "row" },
      problem
        ? notice(problem)
        : h(
            "span",
            { class: "path" },
            `${counted(files, "file")} ${is_own ? "copied into the study" : `in ${folder}`}`,
          ),
      own_options && ownOptions(own_options),
      !is_own &&
        h(
          "button",
          { class: "link", onclick: () => plan({ folders: folders.filter((other) => other !== folder) }) },
          "Forget this folder",
        ),
    );
  return h(
    "section",
    { class: "card stack" },
    h("h2", {}, "The filled-in forms"),
    dropZone(
      "Drop scans here: files, a folder or a ZIP",
      take,
      fileButton("Choose files…", take),
      h(
        "button",
        { onclick: () => chooseFolder("The folder with the scans", add) },
        "Choose a folder on this machine…",
      ),
    ),
    trouble,
    sources.map(source),
  );
}

/** @param {Scans} scans */
function idsInNames({ plan: { id_pattern }, preview, unmatched, files }) {
  const choose = (/** @type {string} */ id_pattern) => plan({ id_pattern });
  const isUsual = ID_PATTERNS.some(([pattern]) => pattern === id_pattern);
  const label = "Do the file names say whose form it is?";
  return [
    h(
      "label",
      { class: "over" },
      label,
      select(label, isUsual ? ID_PATTERNS : [...ID_PATTERNS, [id_pattern, "In another way"]], id_pattern, choose),
    ),
    id_pattern !== "" && [
      h(
        "label",
        { class: "quiet" },
        "As a pattern, which you can change:",
        h("input", { value: id_pattern, onchange: (event) => choose(event.target.value) }),
      ),
      preview.length > 0 &&
        table(
          ["File", "Participant", "Visit"],
          preview.map(([path, ids]) => [path, ...ids.map((id) => id ?? "–")]),
        ),
      unmatched > 0 && notice(`${unmatched} of ${counted(files, "name")} do not fit this`),
    ],
  ].flat();
}

/** @param {Scans} scans */
function questions(scans) {
  const { plan: now, forms, expected, first_expected } = scans;
  const trouble = h("div", { role: "alert" });
  const listed = (/** @type {{ warnings: string[] }} */ { warnings }) => (
    warnings.length && toast(warnings.join(" "), true),
    reload()
  );
  const takeList = (/** @type {Dropped[]} */ files) =>
    upload("list", files).then(listed, (error) => fill(trouble, notice(error)));
  return h(
    "section",
    { class: "card stack" },
    h("h2", {}, "About these scans"),
    tickBox("Both sides of every sheet were scanned", now.two_sided, (two_sided) => plan({ two_sided })),
    tickBox("Each file holds just one form", now.form_per_file, (form_per_file) => plan({ form_per_file })),
    forms.length > 1 &&
      tickBox(`Each person's forms lie together: ${forms.join(", then ")}`, now.packet, (packet) => plan({ packet })),
    idsInNames(scans),
    h(
      "p",
      {},
      "Do you have a list of the participants' ids? It shows who is missing, and lets fewer handwritten ids need a look.",
    ),
    h(
      "div",
      { class: "row" },
      fileButton(expected ? "Replace the list…" : "Add a list, from Excel or CSV…", takeList, false),
      expected > 0 &&
        `${counted(expected, "id")}: ${first_expected.join(", ")}${expected > first_expected.length ? " and so on" : ""}`,
    ),
    trouble,
  );
}

/** @returns {Promise<import("./types.js").Screen>} */
export async function scans() {
  /** @type {Scans} */
  const scans = await get("scans");
  const progress = await reading(scans);
  const element = h(
    "div",
    { class: "stack" },
    h("h1", {}, "Scans"),
    !scans.forms.length &&
      h("p", { class: "notice" }, "This study has no form yet. ", h("a", { href: "#forms" }, "Add the form first.")),
    h("div", { class: "halves" }, h("div", { class: "stack" }, places(scans), progress.element), questions(scans)),
  );
  return { element, onShown: progress.onShown };
}
