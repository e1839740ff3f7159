// Scoring without code: pick questions and a rule, and see it worked on an example.

import { post } from "../shared/api.js";
import { fill, h, notice, select, table, tickBox } from "../shared/dom.js";

/** @typedef {import("./types.js").Part} Part */
/** @typedef {import("./types.js").Question} Question */

/** @param {string} label @param {string[]} items @returns {Part} */
function newPart(label, items) {
  return { label, items, reversed: [], first_point: null, aggregate: "sum", max_blank: 0, percent: false, bands: [] };
}

/** @param {string[]} list @param {string} id @param {boolean} isIn */
function toggled(list, id, isIn) {
  return [...list.filter((other) => other !== id), ...(isIn ? [id] : [])];
}

/** @param {Question} question */
function choicesOf({ values, value_labels }) {
  return values.map((value, at) => [value, value_labels[at] ? `${value}: ${value_labels[at].slice(0, 24)}` : value]);
}

/** @param {string} label @param {string | number} value @param {(text: string) => unknown} change @param {string} type */
function input(label, value, change, type = "text") {
  return h(
    "label",
    {},
    label,
    h("input", { type, value, step: "any", size: 14, oninput: (event) => change(event.target.value) }),
  );
}

/** @param {URLSearchParams} query */
export async function scoring(query) {
  const name = query.get("form") ?? "";
  /** @type {{ questions: Question[], recipe: import("./types.js").Recipe | null }} */
  const { questions, recipe: saved } = await post("scoring/questions", { name });
  const ids = questions.map(({ id }) => id);
  // Unsaved work outlives the tab.
  const draft = `scoring ${location.pathname} ${name}`;
  /** @type {import("./types.js").Recipe} */
  const recipe = JSON.parse(localStorage.getItem(draft) ?? "null") ??
    saved ?? { scores: [newPart("Total", ids)], attention: {} };
  /** @type {Record<string, string>} */
  const answers = Object.fromEntries(questions.map(({ id, values }, at) => [id, values[(at + 1) % values.length]]));
  const points = questions.map(() => h("span"));
  const [tabs, rule, list, worked] = [
    h("div", { class: "row" }),
    h("div", { class: "stack" }),
    h("div", { class: "wide" }),
    h("div", { role: "status", id: "worked" }),
  ];
  let [part] = recipe.scores;
  let latest = 0;

  async function work() {
    const [turn, at] = [++latest, recipe.scores.indexOf(part)];
    const reply = await post("scoring/try", { name, recipe, answers }).catch((error) => ({ error }));
    if (turn !== latest) return;
    if (reply.error) return fill(worked, notice(reply.error));
    const [{ id, value, band, withheld }, { range }] = [reply.scores[at], reply.instrument.scores[at]];
    /** @type {(number | undefined)[]} */
    const counts = questions.map(
      (question, row) => reply.instrument.items[row].points[id]?.[question.values.indexOf(answers[question.id])],
    );
    counts.forEach((count, row) => fill(points[row], count));
    const terms = counts.filter((count) => count !== undefined);
    const blanks = part.items.length - terms.length;
    const steps = [`${part.aggregate === "sum" ? "The sum" : "The mean"} of ${terms.join(", ")}`];
    if (blanks && part.aggregate === "sum") steps.push("with each blank at the mean of the rest");
    if (part.percent) steps.push("put on a scale from 0 to 100");
    fill(
      worked,
      h(
        "p",
        { class: "figure" },
        value === null ? "No score" : `${Number(value.toFixed(2))}${band ? `, ${band}` : ""}`,
      ),
      h(
        "p",
        { class: "quiet" },
        value === null ? withheld : `${steps.join(", ")}. Scores run from ${range[0]} to ${range[1]}.`,
      ),
    );
  }

  /** Wraps a change to the recipe. @template T @param {(value: T) => unknown} change @param {boolean} redraws @returns {(value: T) => Promise<void>} */
  function editing(change, redraws = false) {
    return (value) => {
      change(value);
      localStorage.setItem(draft, JSON.stringify(recipe));
      if (redraws) draw();
      return work();
    };
  }

  /** @param {Question} question @param {number} at */
  function row(question, at) {
    const { id, label, values } = question;
    const box = (/** @type {"items" | "reversed"} */ key, /** @type {string} */ words) =>
      h("input", {
        type: "checkbox",
        checked: part[key].includes(id),
        "aria-label": `${words} ${id}`,
        onchange: editing((event) => (part[key] = toggled(part[key], id, event.target.checked))),
      });
    const from = choicesOf(question).map(([value, words]) => [value, `from ${words}`]);
    const heed = (/** @type {string} */ first) =>
      (recipe.attention[id] = { values: first ? values.slice(values.indexOf(first)) : [], note: label });
    return [
      box("items", "Count"),
      label === id ? id : `${id}: ${label}`,
      box("reversed", "Reverse"),
      select(`Attention for ${id}`, [["", "never"], ...from], recipe.attention[id]?.values[0] ?? "", editing(heed)),
      select(
        `Example answer to ${id}`,
        [["", "blank"], ...choicesOf(question)],
        answers[id],
        (value) => ((answers[id] = value), work()),
      ),
      points[at],
    ];
  }

  function drawTabs() {
    const add = () => recipe.scores.push((part = newPart(`Score ${recipe.scores.length + 1}`, [])));
    const tab = (/** @type {Part} */ other) =>
      h(
        "button",
        { "aria-pressed": String(other === part), onclick: editing(() => (part = other), true) },
        other.label || "No name",
      );
    fill(tabs, recipe.scores.map(tab), h("button", { onclick: editing(add, true) }, "Add a score"));
  }

  function draw() {
    const band = (/** @type {Part["bands"][number]} */ band, /** @type {number} */ at) =>
      h(
        "div",
        { class: "row" },
        input(
          "From",
          band.from,
          editing((text) => (band.from = Number(text))),
          "number",
        ),
        input(
          "it is",
          band.name,
          editing((text) => (band.name = text)),
        ),
        h(
          "button",
          { "aria-label": `Remove band ${at + 1}`, onclick: editing(() => part.bands.splice(at, 1), true) },
          "×",
        ),
      );
    const remove = () => ([part] = recipe.scores = recipe.scores.filter((other) => other !== part));
    const counting = [
      ["", "their values"],
      ["0", "0, 1, 2 and so on"],
      ["1", "1, 2, 3 and so on"],
    ];
    const aggregates = [
      ["sum", "the sum"],
      ["mean", "the mean"],
    ];
    drawTabs();
    fill(
      rule,
      input(
        "Name",
        part.label,
        editing((text) => ((part.label = text), drawTabs())),
      ),
      h(
        "label",
        {},
        "Options count as",
        select(
          "Options count as",
          counting,
          String(part.first_point ?? ""),
          editing((first) => (part.first_point = first ? Number(first) : null)),
        ),
      ),
      h(
        "label",
        {},
        "Take",
        select(
          "Take",
          aggregates,
          part.aggregate,
          editing((kind) => (part.aggregate = kind)),
        ),
      ),
      input(
        "Blanks allowed",
        part.max_blank,
        editing((text) => (part.max_blank = Math.max(0, Math.floor(Number(text))))),
        "number",
      ),
      tickBox(
        "Put it on a scale from 0 to 100",
        part.percent,
        editing((on) => (part.percent = on)),
      ),
      part.bands.map(band),
      h(
        "div",
        { class: "row" },
        h("button", { onclick: editing(() => part.bands.push({ from: 0, name: "" }), true) }, "Add a named band"),
        recipe.scores.length > 1 && h("button", { onclick: editing(remove, true) }, "Remove this score"),
      ),
    );
    fill(list, table(["Counts", "Question", "Reversed", "Needs attention", "Example", "Points"], questions.map(row)));
  }

  const leave = () => (localStorage.removeItem(draft), (location.hash = "forms"));
  draw();
  await work();
  const element = h(
    "div",
    { class: "stack" },
    h(
      "div",
      { class: "row" },
      h("h1", {}, `Scoring for ${name}`),
      h("button", { class: "push", onclick: leave }, "Cancel"),
      h(
        "button",
        { class: "primary", onclick: () => post("scoring/save", { name, recipe }).then(leave) },
        "Save the scoring",
      ),
    ),
    tabs,
    h(
      "div",
      { class: "two-columns" },
      h("section", { class: "card" }, list),
      h(
        "div",
        { class: "stack side" },
        h("section", { class: "card" }, h("h2", {}, "The example scores"), worked),
        h("section", { class: "card" }, rule),
      ),
    ),
  );
  return { element };
}
