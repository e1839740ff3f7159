// One field to decide: its crop, its options with their keys, and the commands.

import { Conflict } from "../shared/api.js";
import { attempt, fill, h, isTyping, rect, svg, notice } from "../shared/dom.js";
import { cropOf, drawnOn, roomy, showPage } from "./pictures.js";
import { commentOf, pictureOf, ring } from "./remarks.js";

/** @typedef {import("./types.js").Field} Field */
/** @typedef {{ key: string, label: string, run: () => unknown }} Command */

/** For options in their order. The letters that commands use are left out. */
const KEYS = "1234567890ACDEFGHIJKMOQRTUVWY";

/** A value that is one digit is its own key; otherwise keys go by position. @param {Field} field */
function keysOf(field) {
  const ownKeys = field.options.every((option) => /^\d$/.test(option.value));
  return field.options.map((option, index) => (ownKeys ? option.value : (KEYS[index] ?? "")));
}

/** @param {Field} field @param {string} value @param {string | null} action */
export function inWords(field, value, action = field.decision) {
  if (value) return field.options.length ? value.split("|").join(" and ") : value;
  return action === "unreadable" ? "unreadable" : "no answer";
}

/** @param {Field} field @param {string[]} keys @param {Set<string>} chosen @param {(value: string) => unknown} choose */
function shapes(field, keys, chosen, choose) {
  if (!field.options.length) return [rect(field.box, { class: "mark outline" }, 0.8)];
  const across = field.box[3] < 2 * field.options[0].box[3];
  return field.options.map(({ value, box: [x, y, width, height] }, index) => {
    // The key stands clear of the option, so that it hides no ink.
    const [left, top] = across ? [x + width / 2 - 1.5, y + height + 2.6] : [x - 6.5, y + height / 2 - 1.5];
    const state = chosen.has(value) ? " chosen" : "";
    const badge = svg(
      "g",
      { class: `badge${state}` },
      rect([left, top, 3, 3], { rx: 0.7 }),
      svg("text", { x: left + 1.5, y: top + 1.5 }, keys[index]),
    );
    return svg(
      "g",
      { class: "clickable", onclick: () => choose(value) },
      rect([x, y, width, height], { class: `mark${state}`, rx: 1 }, width > 8 ? 0 : 1.6),
      badge,
    );
  });
}

/** Pales the rows above and below, so that there is no doubt which question is meant. @param {Field} field @param {number[]} crop */
function veils({ box, options, remarks }, [x, y, width, height]) {
  const isRow = options.length > 0 && box[3] < 2 * options[0].box[3];
  const [top, bottom] = [box[1] - (isRow ? 2 : 8), box[1] + box[3] + 2];
  const above = Math.min(top, ...remarks.map(({ area }) => area[1]));
  const below = Math.max(bottom, ...remarks.map(({ area }) => area[1] + area[3]));
  const sides = [
    [x, y, width, Math.max(0, above - y)],
    [x, below, width, Math.max(0, y + height - below)],
  ];
  return [
    ...sides.map((side) => rect(side, { class: "veil" })),
    rect([x, top, 0.8, bottom - top], { class: "pointer" }),
  ];
}

/** What would be accepted for the line's other rows. @param {Field} field */
function lineGuesses({ field, line }) {
  return line.filter((row) => row.field !== field).map((row) => rect(row.box, { class: "mark chosen", rx: 1 }, 1));
}

/** Another scan of the same sheet, where it differs. @param {Field} field @param {Field["versions"][number]} version */
async function otherScan(field, { page, file, number, value }) {
  const source = await cropOf({ ...field, page }).catch(notice);
  return h(
    "div",
    { class: "stack", "data-version": page },
    h(
      "p",
      {},
      h("strong", {}, "Another scan"),
      ` (${file}, page ${number}) was read as: ${inWords(field, value, null)}.`,
    ),
    h(
      "div",
      { class: "crop" },
      typeof source === "string" ? h("img", { class: "scan", src: source, alt: "The other scan" }) : source,
    ),
  );
}

/** Pictures of the other ink that its own crop does not show. @param {Field} field */
function beyondCrop({ remarks, crop }) {
  const isShown = (/** @type {number[]} */ area) =>
    crop &&
    [0, 1].every((axis) => area[axis] >= crop[axis] && area[axis] + area[axis + 2] <= crop[axis] + crop[axis + 2]);
  const beyond = remarks.filter(({ kind, area }) => kind === "ink" && !isShown(area));
  return Promise.all(beyond.map(async (remark) => h("div", { class: "crop small" }, await pictureOf(remark))));
}

/** @param {Field} field @param {string} marks */
function ruleFor(field, marks) {
  const values = marks.split("|").map(Number);
  return field.two_marks && values.length === 2
    ? `${(field.two_marks === "lowest" ? Math.min : Math.max)(...values)} counts`
    : "counts as missing";
}

/**
 * @param {Field} field
 * @param {{ decide: (action: string, value: string) => Promise<unknown>, commands?: Command[], blind?: boolean }} handlers
 * @returns {Promise<import("./types.js").Screen>} once the crop can be seen, so that no key decides unseen
 */
export async function card(field, { decide, commands = [], blind = false }) {
  const source = await cropOf(field).catch(notice);
  const others = await Promise.all(field.versions.filter(() => !blind).map((version) => otherScan(field, version)));
  const beyond = await beyondCrop(field);
  const keys = keysOf(field);
  // Where two sources differ, neither is suggested.
  const isDisputed = Boolean(field.between) || others.length > 0;
  const suggested = field.value && !isDisputed ? field.value.split("|") : [];
  const chosen = new Set(suggested);
  const input = field.options.length
    ? null
    : h("input", {
        class: "typing",
        value: isDisputed ? "" : field.value,
        dir: "auto",
        autocomplete: "off",
        spellcheck: "false",
        "aria-label": field.label,
      });
  const [crop, options, buttons] = ["crop", "options", "row"].map((name) => h("div", { class: name }));
  const problem = h("span", { class: "problem", role: "alert" });
  let toggling = field.kind === "multi";
  let busy = false;

  /** @param {string} action @param {string} value */
  async function send(action, value = "") {
    if (busy) return;
    busy = true;
    try {
      await decide(action, value);
    } catch (error) {
      if (!input || error instanceof Conflict || !(error instanceof Error)) throw error;
      problem.textContent = error.message;
    } finally {
      busy = false;
    }
  }

  const marks = () =>
    field.options
      .map((option) => option.value)
      .filter((value) => chosen.has(value))
      .join("|");
  const isDouble = () => field.kind === "choice" && chosen.size > 1;

  /** @param {string} value */
  function choose(value) {
    if (!toggling) return send("value", value);
    if (!chosen.delete(value)) chosen.add(value);
    return draw();
  }

  function accept() {
    if (isDisputed && input?.value === "") return undefined;
    return input ? send("value", input.value) : send(isDouble() ? "both" : "value", marks());
  }

  function both() {
    if (isDouble()) return accept();
    toggling = !toggling;
    return draw();
  }

  /** @returns {Command[]} */
  function allCommands() {
    const twoMarks = {
      key: "B",
      label: isDouble() ? `Both stand (${ruleFor(field, marks())})` : toggling ? "One mark after all" : "Two marks…",
      run: both,
    };
    return [
      { key: "N", label: "No answer", run: () => send("value") },
      ...(field.kind === "choice" ? [twoMarks] : []),
      ...(blind ? [] : [{ key: "X", label: "Unreadable", run: () => send("unreadable") }]),
      { key: "P", label: "Whole page", run: () => showPage(field) },
      ...commands,
    ];
  }

  // With nothing suggested, Enter out of habit must not record "no answer".
  const canAccept = () =>
    Boolean(input) || toggling || chosen.size > 0 || (!blind && !isDisputed && field.crop !== null);

  function draw() {
    if (typeof source !== "string") fill(crop, source);
    else if (!field.crop) fill(crop, drawnOn(source, [0, 0, ...field.size], []));
    else {
      fill(
        crop,
        drawnOn(
          source,
          field.crop,
          [
            ...(field.line.length > 1 ? lineGuesses(field) : veils(field, field.crop)),
            ...field.remarks.map(({ area }) => ring(area)),
            ...shapes(field, keys, chosen, choose),
          ],
          roomy(field.crop),
        ),
      );
    }
    const option = (/** @type {Field["options"][number]} */ { value, label }, /** @type {number} */ index) => {
      const note =
        toggling && chosen.has(value)
          ? "✓ marked"
          : suggested.includes(value) && !toggling
            ? field.status === "review"
              ? "✓ suggested"
              : "✓ now"
            : "";
      const text = keys[index] === value ? (label ?? `Value ${value}`) : [value, label].filter(Boolean).join(": ");
      return h(
        "button",
        { "aria-pressed": String(chosen.has(value)), onclick: () => choose(value) },
        h("kbd", {}, keys[index]),
        text,
        h("small", {}, note),
      );
    };
    fill(options, input ?? field.options.map(option));
    const main = input ? "Save" : !canAccept() ? "Accept" : `Accept ${inWords(field, marks(), null)}`;
    fill(
      buttons,
      h("button", { class: "primary", disabled: !canAccept(), onclick: accept }, h("kbd", {}, "Enter"), main),
      allCommands().map(({ key, label, run }) =>
        h("button", { onclick: run }, h("kbd", {}, input ? `Alt ${key}` : key), label),
      ),
    );
  }

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const inOwnInput = event.target === input;
    if (event.repeat || event.isComposing || event.ctrlKey || event.metaKey || (isTyping(event) && !inOwnInput)) return;
    // The key's place stands in where a layout gives another character, as with Alt or on AZERTY.
    const key = /^[a-z\d]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace(/^(Key|Digit)/, "");
    const onControl = event.target instanceof Element && event.target.matches("a, button:focus-visible");
    const command = inOwnInput && !event.altKey ? undefined : allCommands().find((command) => command.key === key);
    const option = field.options[keys.indexOf(key)];
    const run =
      event.key === "Enter" && !onControl && canAccept()
        ? accept
        : (command?.run ?? (option && (() => choose(option.value))));
    if (!run) return;
    event.preventDefault();
    attempt(run);
  }

  const reason = field.reason && !blind && h("span", { class: "tag review" }, field.reason);
  const words = field.words && field.words[0].toUpperCase() + field.words.slice(1) + ".";
  const candidates = field.candidates.map((id) => h("button", { onclick: () => send("value", id) }, id));
  const ownScan = h("p", {}, h("strong", {}, "This scan"), ` stands as: ${inWords(field, field.value)}.`);
  const element = h(
    "section",
    { class: "card stack", "data-field": field.field, "data-page": field.page },
    h(
      "div",
      { class: "row" },
      h("h1", {}, field.label),
      field.label !== field.field && h("span", { class: "quiet" }, field.field),
      h("span", { class: "quiet push" }, `${field.file}, page ${field.number}`),
      !blind && h("a", { class: "quiet", href: `#record?page=${field.page}` }, "Record"),
    ),
    h("div", { class: "row" }, reason, words),
    field.remarks.map(commentOf),
    others.length > 0 ? h("div", { class: "halves" }, h("div", { class: "stack" }, ownScan, crop), others) : crop,
    beyond,
    field.between &&
      h(
        "div",
        { class: "row", id: "between" },
        "One of these was read, and the other keyed. Which is on the paper?",
        field.between.map((value) =>
          h(
            "button",
            { onclick: () => send(field.kind === "choice" && value.includes("|") ? "both" : "value", value) },
            inWords(field, value, null),
          ),
        ),
      ),
    options,
    input &&
      h(
        "div",
        { class: "row" },
        field.hint && h("span", { class: "quiet" }, `Type ${field.hint}.`),
        candidates.length > 0 && h("span", { class: "quiet" }, "Expected ids like it:"),
        candidates,
        problem,
      ),
    buttons,
  );
  draw();
  return { element, onKey, onShown: () => (input?.focus(), input?.select()) };
}
