// A study's forms: adding one, seeing what was found on it, and saying which questionnaire it is.

import { address, get, post } from "../shared/api.js";
import {
  counted,
  dialogHeading,
  fill,
  h,
  meanwhile,
  notice,
  openDialog,
  rect,
  select,
  sentence,
  svg,
} from "../shared/dom.js";
import { chooseFolder } from "../shared/folders.js";
import { root, within } from "../shared/frame.js";
import { drawnOn } from "./pictures.js";
import { reload } from "./session.js";
import { dropZone, fileButton, upload } from "./upload.js";

/** @typedef {import("./types.js").Form} Form */

const LANGUAGES = [
  ["eng", "English"],
  ["nld", "Dutch"],
  ["dan", "Danish"],
  ["deu", "German"],
];
const DATE_ORDERS = [
  ["", "Ask me when it could be either"],
  ["dmy", "Day, month, year"],
  ["mdy", "Month, day, year"],
  ["ymd", "Year, month, day"],
];

/** @param {Form} form */
const editorOf = ({ name }) => `form/${encodeURIComponent(name)}/`;

/** The blank page with what was found on it. @param {Form} form @param {number} index */
function found(form, index) {
  const { size_mm, fields } = form.layout.pages[index];
  const shapes = fields.flatMap(({ id, options, box_mm }) => {
    if (!options) return box_mm ? [rect(box_mm, { class: "found text" })] : [];
    const kind = id.startsWith("unbound_") ? "found unbound" : "found";
    const [x, y] = options[0].box_mm;
    const name = svg("text", { class: "caption", x: x - 1, y: y + 2.6, "text-anchor": "end" }, id);
    return [...options.map((option) => rect(option.box_mm, { class: kind })), name];
  });
  const gaps = (form.notes.gaps[index] ?? []).map((gap) => rect(gap, { class: "found gap" }, 1));
  return drawnOn(address("blank", { index }, editorOf(form)), [0, 0, ...size_mm], [...shapes, ...gaps]);
}

/** @param {Form} form @param {number} index */
function thumbnail(form, index) {
  const title = `${form.name}, page ${index + 1}`;
  const enlarge = () => openDialog("", dialogHeading(title), found(form, index));
  return h("button", { class: "sheet", "aria-label": `Enlarge ${title}`, onclick: enlarge }, found(form, index));
}

/** @param {Form} form @param {string} order */
async function setDateOrder(form, order) {
  /** @type {{ layout: Form["layout"], revision: string }} */
  const { layout, revision } = await get("template", {}, editorOf(form));
  for (const field of layout.pages.flatMap((page) => page.fields))
    if (field.kind === "date") field.date_order = order || undefined;
  await post("save", { layout, revision }, editorOf(form));
}

/** @param {Form} form @param {string[][]} instruments */
function scoringChoice(form, instruments) {
  const { name, instrument, notes } = form;
  const bind = async (/** @type {string} */ id) => {
    if (!form.is_edited || confirm("The form is learnt anew, without your changes to it. Go on?"))
      await meanwhile("Matching the questions…", () => post("forms/bind", { name, instrument: id })).finally(reload);
    else reload();
  };
  const own = instrument?.is_own ? [[instrument.id, "My own scoring"]] : [];
  const choices = [["", "None of these"], ...own, ...instruments.filter(([id]) => id !== `form:${name}`)];
  return [
    form.can_bind
      ? h(
          "label",
          {},
          notes.is_suggested ? "This looks like" : "Questionnaire",
          select(`Questionnaire of ${name}`, choices, instrument?.id ?? "", bind),
        )
      : instrument && h("p", {}, `Questionnaire: ${instrument.name}`),
    notes.is_suggested &&
      h(
        "p",
        {},
        h(
          "button",
          { class: "primary", onclick: () => post("forms/confirm", { name }).then(reload) },
          "Yes, that is right",
        ),
      ),
    h(
      "p",
      { class: "quiet" },
      instrument ? `Scores: ${form.scores.join("; ")}` : "Its answers are read, but it has no scores yet.",
    ),
  ];
}

/** @param {Form} form @param {string[][]} instruments @param {HTMLElement | false} earlier */
function card(form, instruments, earlier) {
  const remove = () =>
    confirm(`Remove ${form.name} from this study?`) && post("forms/remove", { name: form.name }).then(reload);
  const commands = [
    h("a", { class: "button", href: editorOf(form) }, "Mend in the editor"),
    earlier,
    h("button", { onclick: remove }, "Remove"),
  ];
  if (form.problem)
    return h(
      "section",
      { class: "card stack" },
      h("h2", {}, form.name),
      notice(form.problem),
      h("div", { class: "row" }, commands),
    );
  const fields = form.layout.pages.flatMap((page) => page.fields);
  const [questions, written] = [fields.filter((field) => field.options), fields.filter((field) => !field.options)];
  const date = written.find((field) => field.kind === "date");
  const scoring = `#scoring?${new URLSearchParams({ form: form.name })}`;
  const facts = h(
    "div",
    { class: "stack" },
    h("h2", {}, form.name),
    h(
      "p",
      {},
      `Found ${counted(questions.length, "question")} on ${counted(form.layout.pages.length, "page")}`,
      written.length > 0 && `, and room to write: ${[...new Set(written.map((field) => field.id))].join(", ")}`,
      ". Check that every box is coloured.",
    ),
    scoringChoice(form, instruments),
    form.unplaced.length > 0 &&
      notice(
        `No question was found for ${form.unplaced.join(", ")}. Choose another questionnaire, or place them in the editor`,
      ),
    form.notes.warnings.length > 0 &&
      h(
        "details",
        { class: "notice", open: form.notes.warnings.length < 3 },
        h("summary", {}, `${counted(form.notes.warnings.length, "thing")} to check`),
        form.notes.warnings.map((warning) => h("p", {}, sentence(warning))),
      ),
    date &&
      h(
        "label",
        {},
        "People write dates as",
        select(`Dates on ${form.name}`, DATE_ORDERS, date.date_order ?? "", (order) => setDateOrder(form, order)),
      ),
    h(
      "div",
      { class: "row" },
      (!form.instrument || form.instrument.is_own) &&
        h("a", { class: "button", href: scoring }, form.instrument ? "Change the scoring" : "Set up scoring"),
      commands,
    ),
  );
  const sheets = form.layout.pages.map((_, index) => thumbnail(form, index));
  return h("section", { class: "card form", "data-form": form.name }, facts, h("div", { class: "sheets" }, sheets));
}

/** @param {boolean} isFirst */
async function adding(isFirst) {
  const trouble = h("div", { role: "alert" });
  const language = select("The form's language", LANGUAGES, "eng", () => {});
  const filled = h("input", { type: "checkbox" });
  const complain = (/** @type {unknown} */ error) => fill(trouble, notice(error));
  const learn = async (/** @type {import("./upload.js").Dropped[]} */ files) => {
    const { batch } = await upload(filled.checked ? "scans" : "blank", files);
    const name = filled.checked ? "form" : files[0][1].name.replace(/\.\w+$/, "");
    const wanted = { name, batch, filled: filled.checked, language: language.value };
    await meanwhile("Looking for the questions…", () => post("forms/learn", wanted));
  };
  const take = (/** @type {import("./upload.js").Dropped[]} */ files) => learn(files).then(reload, complain);
  const adopt = (/** @type {string} */ source) => post("forms/adopt", { source }).then(reload);
  /** @type {string[][]} */
  const known = within.length ? await get("templates", {}, root) : [];
  const before = select(
    "A form used before",
    [["", "A form used before…"], ...known],
    "",
    (source) => source && adopt(source).catch(complain),
  );
  return h(
    "section",
    { class: "card stack" },
    h("h2", {}, isFirst ? "Add your form" : "Add another form, if people filled in several"),
    h(
      "div",
      { class: "row" },
      h("label", {}, "It is in", language),
      h("label", {}, filled, "No blank is left: I will drop filled-in forms, ten if I can"),
    ),
    dropZone(
      "Drop the blank form here: the PDF that it was printed from, a scan or a photo",
      take,
      fileButton("Choose the file…", take),
    ),
    trouble,
    h(
      "div",
      { class: "row" },
      h("span", { class: "quiet" }, "Or take"),
      known.length > 0 && before,
      h("button", { onclick: () => chooseFolder("The template's folder", adopt) }, "A template from a folder…"),
    ),
  );
}

export async function forms() {
  /** @type {{ forms: Form[], instruments: string[][] }} */
  const { forms, instruments } = await get("forms");
  const names = forms.map((form) => form.name);
  const ownScorings = forms
    .filter((form) => form.instrument?.is_own)
    .map(({ name }) => [`form:${name}`, `The same as ${name}`]);
  const earlier = (/** @type {number} */ at) =>
    h(
      "button",
      { onclick: () => post("plan", { forms: names.with(at - 1, names[at]).with(at, names[at - 1]) }).then(reload) },
      "Move up",
    );
  const isReady = forms.length > 0 && !forms.some((form) => form.notes?.is_suggested);
  const element = h(
    "div",
    { class: "stack" },
    h(
      "div",
      { class: "row" },
      h("h1", {}, "Forms"),
      forms.length > 1 && h("span", { class: "quiet" }, "In the order in which each person filled them in."),
      isReady && h("a", { class: "button primary push", href: "#scans" }, "Next: scans"),
    ),
    forms.map((form, at) => card(form, [...instruments, ...ownScorings], at > 0 && earlier(at))),
    await adding(!forms.length),
  );
  return { element };
}
